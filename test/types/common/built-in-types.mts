import * as P from 'es-typeclasses/prelude';
import type { Either, Enumeration, Maybe, Ordering } from 'es-typeclasses/prelude';
import { Just, Left, match, Nothing, Pair, Rational, Right } from 'es-typeclasses/prelude';
import { is, some } from '../exact.mjs';

const maybe = some<Maybe<number>>();
const either = some<Either<string, number>>();

is<Maybe<string>>()(maybe[P._map_](String));
is<Maybe<string>>()(Just(1)[P._chain_]((x) => (x ? Just(x.toFixed()) : Nothing)));
is<Maybe<number>>()(Nothing[P._alt_](Just(1)));
is<Maybe<number>>()(maybe[P._alt_](Nothing));
is<Maybe<string>>()(Just('a')[P._append_](Just('b')));
is<Maybe<number>>()(Just(Just(1))[P._join_]());
is<Maybe<string>>()(maybe[P._ap_](Just((x: number) => x.toFixed())));
is<number[]>()(maybe[P._toArray_]());
is<number>()(maybe.fromMaybe(0));
is<number | undefined>()(maybe.fromMaybe(undefined));
is<number>()(maybe.fromJust());
is<string>()(maybe.maybe('none')((x) => x.toFixed()));
is<string>()(P.MaybeTR.maybe('none')((x: number) => x.toFixed())(maybe));
is<Maybe<string>>()(P.MaybeTR.map((x) => x.toFixed(), maybe));
is<Maybe<number>>()(P.MaybeTR.of(some<number>()));
is<Maybe<never>>()(P.MaybeTR[P._empty_]());
export const widened: Maybe<number | string>[] = [Nothing, Nothing(), Just(1), maybe];

if (maybe.isJust()) is<number>()(maybe.value);
else is<Nothing<number>>()(maybe);
if (!maybe.isNothing()) is<number>()(maybe.value);
if (P.MaybeTR.isJust(maybe)) is<number>()(maybe.value);
is<number[]>()([maybe].filter(P.MaybeTR.isJust).map((just) => just.value));
if (either.isLeft()) is<string>()(either.value);
else is<number>()(either.value);
if (either.isRight()) is<number>()(either.value);
if (P.EitherTR.isLeft(either)) is<string>()(either.value);
// @ts-expect-error it may be Nothing
void maybe.value;

is<Either<string | Error, boolean>>()(either[P._chain_]((x) => (x ? Right(x > 1) : Left(new Error()))));
is<Either<string | Error | bigint, number>>()(
  either[P._chain_](() => some<Either<Error, string>>())[P._chain_](() => some<Either<bigint, number>>()),
);
is<Either<string, string>>()(either[P._map_]((x) => x.toFixed()));
is<Either<string, number>>()(Right(1)[P._chain_](() => either));
is<number>()(either.either((text) => text.length)((x) => x));
is<number>()(either.fromRight(0));
is<string>()(either.fromLeft(''));
export const parse = (text: string): Either<string, number> => (text ? Right(Number(text)) : Left('empty'));

is<Pair<number, boolean>>()(Pair(1)('a')[P._map_]((text) => !text));
is<Maybe<Pair<number, string>>>()(Pair(1)('a')[P._traverse_](P.MaybeTR)(Just));
is<Ordering>()(P.LT[P._succ_]());
is<Ordering>()(P.OrderingTR[P._maxBound_]());
is<boolean>()(Just(1)[P._compare_](Nothing) === P.GT);
is<Rational>()(Rational(1n)(2n)[P._plus_](P.RatioTR.NaN()));
is<Rational>()(P.Ratio(1n)(2n));
is<Maybe<Rational>>()(P.SafeRational(1n)(2n));
is<bigint>()(Rational(1n)(2n)[P._floor_]());
is<Enumeration<string>>()(P.FromTo(1n)(3n)([(n) => n * 2n, (n) => `${n}`]));
is<bigint>()(P.From(1n)([])[P._at_](5));

is<number | string>()(match(maybe, { Just: (x) => x, Nothing: () => some<string>() }));
is<number>()(match(either, { Right: (x) => x, _: () => 0 }));
is<string>()(match(Pair(1)('a'), { Pair: (count, text) => text.repeat(count) }));
is<number>()(match(Just(1), { Just: (x) => x, Nothing: () => 0 }));
// @ts-expect-error a case is missing
match(maybe, { Just: (x) => x });
// @ts-expect-error even where the value is known
match(Just(1), { Just: (x) => x });
// @ts-expect-error a case is unknown
match(maybe, { Just: () => 1, Nothing: () => 0, Other: () => 2 });
// @ts-expect-error
match(1, { _: () => 0 });

// @ts-expect-error
maybe[P._chain_](Right);
// @ts-expect-error
maybe[P._compare_](either);
// @ts-expect-error
maybe[P._alt_](Just('a'));
// @ts-expect-error
Rational(1)(2);
// @ts-expect-error
Rational(1n)(2n)[P._plus_](1);
// @ts-expect-error a value cannot be changed
Just(1).value = 2;
