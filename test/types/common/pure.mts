import { EitherTR, Just, Left, MaybeTR, Nothing, Right } from 'es-typeclasses/prelude';
import type * as P from 'es-typeclasses/prelude';
import type { ElementOf, Has, Maybe } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

const frozen = some<readonly number[]>();

is<string>()(F.append('a', 'b'));
is<never[]>()(F.empty(Array));
is<string>()(F.empty(String));
is<Maybe<never>>()(F.empty(MaybeTR));
is<Maybe<number>>()(F.pure(MaybeTR, some<number>()));
is<P.Enumeration<number>>()(F.enumFromThenTo(1, 3, 9));
is<P.Pair<bigint, bigint>>()(F.divMod(-7n, 2n));
is<number>()(F.pi(Number));
is<string[]>()(F.map(frozen, (x) => x.toFixed()));
is<Maybe<string>>()(F.map(Just(1), (x) => x.toFixed()));
is<(text: string) => boolean>()(
  F.map(
    (text: string) => text.length,
    (n) => n > 0,
  ),
);
const isFilled = F.compose(
  (text: string) => text.length,
  (n) => n > 0,
);
is<(text: string) => boolean>()(isFilled);
is<P.Either<string | Error, number>>()(
  F.chain(some<P.Either<string, number>>(), (x) => (x ? Right(x) : Left(new Error()))),
);
is<Maybe<number[]>>()(F.traverse(frozen, MaybeTR, (x) => (x ? Just(x) : Nothing)));
is<P.Either<string, number[]>>()(F.sequence([Right(1), Left(some<string>())], EitherTR));
is<number>()(F.foldl(frozen, (sum) => (x) => sum + x, 0));
is<string>()(F.foldMap(frozen, String, (x) => x.toFixed()));
is<number>()(frozen.reduce(F.plus, 0));
is<bigint[]>()(frozen.map(F.round));
is<number[]>()(frozen.map(F.negate));

// @ts-expect-error
F.div(1, 2);
// @ts-expect-error
F.plus(1, 1n);
// @ts-expect-error
F.plus(1n, 1);
// @ts-expect-error
F.compare(1, 'a');
// @ts-expect-error
F.append([1], ['a']);
// @ts-expect-error
F.append(1, 2);
// @ts-expect-error
F.map('a', String);
// @ts-expect-error
F.empty(Number);
// @ts-expect-error
F.empty(EitherTR);
// @ts-expect-error
F.chain([1], Just);
// @ts-expect-error
F.compose(Nothing, String);
// @ts-expect-error it is not curried
F.append('a');

// One function over any Functor, and over any Monoid.
const label = <T extends Has<P.Functor>>(functor: T) => F.map(functor, (x) => `<${x}>`);
is<string[]>()(label([1]));
is<Maybe<string>>()(label(Just(1)));
is<P.Either<Error, string>>()(label(some<P.Either<Error, number>>()));
// @ts-expect-error
label('a');

const pairUp = <T extends Has<P.Functor>, B>(functor: T, f: (x: ElementOf<T>) => B): P.With<T, B[]> =>
  F.map(functor, (x) => [f(x), f(x)]);
is<Maybe<string[]>>()(pairUp(Just(1), (x) => x.toFixed()));

const doubleAll = <T extends Has<P.Functor, number>>(functor: T) => F.map(functor, (x) => x * 2);
is<number[]>()(doubleAll([1]));
is<Maybe<number>>()(doubleAll(Just(1)));
// @ts-expect-error
doubleAll(['a']);

function repeat<M extends Has<P.Monoid & P.Semigroup>>(value: M, count: number): M {
  return count ? F.append(value, repeat(value, count - 1)) : F.empty(value);
}
is<string>()(repeat(some<string>(), 2));
is<number[]>()(repeat([1], 2));
is<Maybe<string>>()(repeat(some<Maybe<string>>(), 2));
// @ts-expect-error
repeat(1, 2);

const twice = <M extends Has<P.Monoid>>(value: M): M => F.append(F.append(value, F.empty(value)), value);
is<number[]>()(twice([1]));

const largest = <A extends Has<P.Ord>>(first: A, ...rest: A[]): A => rest.reduce((a, b) => F.max(a, b), first);
is<bigint>()(largest(some<bigint>(), 2n));
const square = <N extends Has<P.Num>>(n: N): N => F.times(n, n);
is<P.Rational>()(square(some<P.Rational>()));
const step = <E extends Has<P.Enum>>(value: E): E[] => [F.succ(value), ...F.enumFromThenTo(value, value, value)];
is<boolean[]>()(step(some<boolean>()));
is<boolean>()(F.succ(false));
is<number>()(F.negate(1));
is<number>()(frozen.reduce(F.max));
export const firstOf = <A,>(xs: readonly A[]): Maybe<A> => F.safeAt(xs, 0);
export const both = <A,>(x: Maybe<A>, y: Maybe<A>): A[] => F.append(F.toArray(x), F.toArray(y));
