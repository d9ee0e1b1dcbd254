import * as P from 'es-typeclasses/prelude';
import type { Either, Maybe, Pair, Validation } from 'es-typeclasses/prelude';
import { Do, EitherTR, Invalid, Just, Left, MaybeTR, Right, Valid, ValidationTR } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import * as Parse from 'es-typeclasses/parser';
import { is, some } from '../exact.mjs';

const maybe = some<Maybe<number>>();
const either = some<Either<string, number>>();
const validation = some<Validation<string[], number>>();

// The early return.
export function earlyLeft(x: Either<string, number>): Either<string, string> {
  if (x.isLeft()) return x;
  return Right(x.value.toFixed());
}
export function earlyNothing(x: Maybe<number>): Maybe<string> {
  if (x.isNothing()) return x;
  return Just(x.value.toFixed());
}
export function earlyInvalid(x: Validation<string[], number>): Validation<string[], string> {
  if (x.isInvalid()) return x;
  return Valid(x.value.toFixed());
}
export function earlyRight(x: Either<string, number>): Either<Error, number> {
  return x.isRight() ? x : Left(new Error(x.value));
}
// @ts-expect-error a Right does hold the parameter
export const notRight = (x: Either<string, number>): Either<string, string> => (x.isRight() ? x : Right(''));
// @ts-expect-error and a Left holds the other
export const notLeft = (x: Either<string, number>): Either<Error, number> => (x.isLeft() ? x : Right(1));

interface Failed<A> extends P.Data<'Failed', ['reason'], RemoteKind, A> {
  readonly reason: string;
}
interface Loaded<A> extends P.Data<'Loaded', ['value'], RemoteKind, A> {
  readonly value: A;
}
type Remote<A> = Failed<A> | Loaded<A>;
interface RemoteKind extends P.Kind {
  readonly type: Remote<this['element']>;
}
export const earlyFailed = (x: Failed<number>): Remote<string> => x;
// @ts-expect-error
export const notLoaded = (x: Loaded<number>): Remote<string> => x;

// Conversions and plain names.
is<Maybe<string>>()(P.fromNullable(some<string | null | undefined>()));
is<Either<unknown, number>>()(P.attempt(() => some<number>()));
is<Promise<Either<unknown, number>>>()(P.fromPromise(some<Promise<number>>()));
is<Either<Error, number>>()(maybe.toEither(new Error()));
is<number | null>()(maybe.toNullable());
is<Maybe<number>>()(either.toMaybe());
is<Validation<string[], number>>()(either.toValidation());
is<Either<string[], number>>()(validation.toEither());
is<Maybe<string>>()(maybe.map((x) => x.toFixed()));
is<Maybe<string>>()(maybe.chain((x) => (x ? Just(x.toFixed()) : P.Nothing)));
is<Maybe<string>>()(some<Maybe<string | number>>().filter((x): x is string => typeof x === 'string'));
is<Either<number, number>>()(either.mapLeft((text) => text.length));
is<Either<string | Error, boolean>>()(either.chain((x) => (x ? Right(x > 1) : Left(new Error()))));
const together = maybe.maybe(some<string>(), (x) => x.toFixed());
is<string>()(together);
// @ts-expect-error Validation is no Monad
void validation.chain;
// @ts-expect-error
maybe.chain(Right);

// Do.
is<Maybe<string>>()(
  Do(MaybeTR, function* ($) {
    return (yield* $(maybe)).toFixed();
  }),
);
is<Either<string | Error, boolean>>()(
  Do(EitherTR, function* ($) {
    return (yield* $(either)) > (yield* $(some<Either<Error, number>>()));
  }),
);
is<Promise<Either<string | bigint, number>>>()(
  Do(EitherTR, async function* ($) {
    if (yield* $(await some<Promise<Either<bigint, boolean>>>())) return 0;
    return yield* $(either);
  }),
);
is<string[]>()(
  Do(Array, function* ($) {
    return (yield* $(['a'])).repeat(yield* $([1, 2]));
  }),
);
Do(MaybeTR, function* ($) {
  // @ts-expect-error another Monad's value
  return yield* $(either);
});

// Validation, and the collections.
const form = { name: some<Validation<string[], string>>(), age: validation };
is<Validation<string[], { name: string; age: number }>>()(F.sequence(form, ValidationTR));
is<Validation<string[], number[]>>()(F.traverse([1], ValidationTR, (x) => (x ? Valid(x) : Invalid(['zero']))));
is<Promise<string[]>>()(F.traverse([1], Promise, async (x) => x.toFixed()));
is<{ a: string }>()(F.map({ a: 1 }, (x) => x.toFixed()));
is<Map<string, boolean>>()(F.map(some<Map<string, number>>(), (x) => x > 1));
is<Set<number>>()(F.filter(some<Set<number>>(), (x) => x > 1));
is<Pair<string, boolean>>()(F.bimap(P.Pair(1)('a'), String, (text) => !text));

// Folds and sorts.
const people = some<{ city: string; born: Date }[]>();
is<bigint>()(F.sum(some<bigint[]>(), 0n));
is<Maybe<number>>()(F.maximum(some<Set<number>>()));
is<string>()(F.reduce(maybe, (text, x) => text + x.toFixed(), ''));
is<number>()(F.foldl(['a'], (total) => (x) => total + x.length, 0));
is<typeof people>()(F.sortOn(people, (person) => person.born));
people.sort(
  F.comparing(
    (person) => person.city,
    (person) => person.born,
  ),
);
// @ts-expect-error
F.sum(some<bigint[]>(), 0);

// An error falls on the list that is wrong, and not on the functions.
P.apAll(
  [(count: number, text: string) => text.repeat(count)],
  [1],
  // @ts-expect-error
  [2],
);

// Parsers.
const digits = Parse.regex(/\d+/).map(Number);
is<Parse.Parser<[number, '+']>>()(Parse.seq(digits, Parse.string('+')));
is<Parse.Parser<number | '+'>>()(Parse.choice(digits, Parse.string('+')));
is<Either<Parse.ParseFailure, number[]>>()(Parse.parse(Parse.sepBy(digits, Parse.string(',')), ''));
is<Parse.Parser<number>>()(
  Do(Parse.ParserTR, function* ($) {
    return (yield* $(digits)) + (yield* $(Parse.string('a'))).length;
  }),
);
is<number>()(P.Int53(1)[P._plus_](P.Int53(2)).value);
