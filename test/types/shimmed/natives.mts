import 'es-typeclasses/auto';
import * as P from 'es-typeclasses/prelude';
import type { Either, Enumeration, Maybe, Ordering, Pair, Rational } from 'es-typeclasses/prelude';
import { is, some } from '../exact.mjs';

const { Just, Nothing, Left, Right, MaybeTR, EitherTR } = P;
const frozen = some<readonly number[]>();

is<Rational>()((1 / 3)[P._toRational_]());
is<Pair<bigint, bigint>>()((-7n)[P._divMod_](2n));
is<Maybe<Pair<bigint, bigint>>>()(7n[P._safeQuotRemTo_](2n));
is<Maybe<bigint>>()(7n[P._safeDiv_](2n));
is<number>()((1)[P._plus_](2));
is<bigint>()((1.5)[P._round_]());
is<Pair<bigint, number>>()((1.5)[P._properFraction_]());
is<Ordering>()('a'[P._compare_]('b'));
is<string>()('a'[P._append_]('b'));
is<boolean>()(true[P._max_](false));
is<boolean>()((1)[P._equals_]('1'));
is<Enumeration<number>>()((1)[P._enumFromThenTo_](3)(9));
is<bigint[]>()([...1n[P._enumFromTo_](3n)]);

is<string>()(String[P._empty_]());
is<never[]>()(Array[P._empty_]());
is<number[]>()(Array[P._pure_](1));
is<boolean>()(Boolean[P._minBound_]());
is<Maybe<boolean>>()(Boolean[P._safeToEnum_](2n));
is<number>()(Number[P._fromRational_](P.Rational(1n)(3n)));
is<bigint>()(BigInt[P._fromBigInt_](1n));
is<number>()(Function[P._id_]()(some<number>()));
is<string>()(Function[P._pure_](some<string>())(1));

is<number[]>()([1, 2][P._chain_]((x) => [x, -x]));
is<string[]>()(frozen[P._map_]((x) => x.toFixed()));
is<string[]>()(([1, 2] as const)[P._map_](String));
is<number[]>()(frozen[P._append_](frozen));
is<number[]>()([][P._append_]([1]));
is<number[]>()([1][P._append_]([]));
is<string[]>()([1, 2][P._ap_]([(x: number) => `${x}`]));
is<string[]>()([1, 2][P._ap_]([(x) => x.toFixed()]));
is<string[]>()([(x: number) => `${x}`][P._apTo_](frozen));
is<string[]>()(frozen[P._keep_](['a']));
is<number[]>()(frozen[P._discard_](['a']));
is<number[]>()([[1], [2]][P._join_]());
is<number>()(frozen[P._at_](0));
is<Maybe<number>>()(frozen[P._safeAt_](0n));
is<bigint>()(frozen[P._size_]());
is<number>()(frozen[P._foldl_]((sum) => (x) => sum + x)(0));
is<number>()(frozen[P._foldr_]((x) => (sum) => sum + x)(0));
is<number>()(frozen[P._foldl_]((sum: number) => (x) => sum + x)(0));
is<string>()(frozen[P._foldr_]((x) => (text: string) => x + text)(''));
is<string>()(frozen[P._foldMap_](String)((x) => x.toFixed()));
is<string[]>()(frozen[P._foldMap_](Array)((x) => [x.toFixed()]));
is<Maybe<string>>()(frozen[P._foldMap_](MaybeTR)((x) => Just(x.toFixed())));

is<Maybe<string[]>>()(frozen[P._traverse_](MaybeTR)((x) => (x ? Just(x.toFixed()) : Nothing)));
is<Either<string, number[]>>()(frozen[P._traverse_](EitherTR)((x) => (x ? Right(x) : Left(some<string>()))));
is<string[][]>()(frozen[P._traverse_](Array)((x) => [x.toFixed()]));
is<(y: number) => number[]>()(frozen[P._traverse_](Function)((x) => (y: number) => x + y));
is<Maybe<number[]>>()([Just(1), Nothing][P._sequence_](MaybeTR));
is<Maybe<number>[]>()(Just([1])[P._sequence_](Array));

const size = (text: string) => text.length;
const isFilled = size[P._compose_]((n) => n > 0);
const digits = size[P._composeTo_]((n: number) => `${n}`);
is<[(text: string) => boolean, (n: number) => number]>()(some<[typeof isFilled, typeof digits]>());
is<(text: string) => boolean>()(size[P._map_]((n) => n > 0));
is<(text: string) => string>()(size[P._chain_]((n) => (text: string) => text.repeat(n)));

// The methods work in generic functions too.
const twice = <M extends P.Monoid>(value: M): M => value[P._append_](value[P._empty_]())[P._append_](value);
is<number[]>()(twice([1]));
const label = <F extends P.Functor>(functor: F) => functor[P._map_]((x) => `<${x}>`);
is<Maybe<string>>()(label(Just(1)));
export const concat = <A,>(xs: A[], ys: readonly A[]): A[] => xs[P._append_](ys);
export const orElse = <A,>(first: Maybe<A>, second: Maybe<A>): Maybe<A> => first[P._alt_](second);
export const mapAll = <A, B>(xs: Maybe<A>[], f: (x: A) => B): Maybe<B>[] => xs[P._map_]((x) => x[P._map_](f));
export const all = <A, B>(xs: A[], f: (x: A) => Maybe<B>): Maybe<B[]> => xs[P._traverse_](MaybeTR)(f);
export const andThen = <E, A, B>(x: Either<E, A>, f: (a: A) => Either<E, B>): Either<E, B> => x[P._chain_](f);

// @ts-expect-error Number is not Integral
(1)[P._div_](2);
// @ts-expect-error nothing is coerced
(1)[P._plus_](1n);
// @ts-expect-error
(1)[P._plus_]('2');
// @ts-expect-error
(1)[P._compare_]('2');
// @ts-expect-error
[1][P._append_](['a']);
// @ts-expect-error
'a'[P._append_](['b']);
// @ts-expect-error chain needs an array back
[1][P._chain_]((x) => x);
// @ts-expect-error
[1][P._chain_](Just);
// @ts-expect-error
[1][P._join_]();
// @ts-expect-error
[1][P._apTo_]([1]);
// @ts-expect-error
[1][P._ap_]([size]);
// @ts-expect-error
size[P._compose_](size);
// @ts-expect-error the function must give the Applicative that is named
[1][P._traverse_](MaybeTR)(Right);
// @ts-expect-error
[1][P._sequence_](MaybeTR);
// @ts-expect-error
[1][P._foldMap_](String)((x) => x);
// @ts-expect-error
[1][P._foldMap_](Number);
// @ts-expect-error a nullary constructor is no Function
Nothing[P._compose_](size);
// @ts-expect-error
P.LT[P._map_](size);
// @ts-expect-error an instance method is not on the constructor
Number[P._plus_](1);

// The accumulator is inferred, with the arguments together.
const length = ['a'][P._foldl_]((total) => (x) => total + x.length, 0);
is<number>()(length);
const joined = [1][P._foldr_]((x) => (text) => text.concat(x.toFixed()), '');
is<string>()(joined);
