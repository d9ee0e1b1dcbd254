// The rest of Ratio's representative. No method needs it, so it is apart from the instances, and a bundler can drop it.
import { toSafe, type Maybe } from '../constructors/maybe.js';
import { aBigInt } from '../core/checks.js';
import { defineMethods } from '../core/curried-method.js';
import { curriedRatio, fraction, Rational, ratioType, type Ratio, type RatioKind } from '../numeric/ratio.js';
import type { Self } from '../type-level/kind.js';
import type { TypeModule } from '../type-level/representative.js';
import type { Keyed } from '../type-level/signature.js';
import './ratio-instances.js';

export interface RatioTR extends TypeModule<RatioKind> {
  readonly Ratio: typeof Ratio;
  readonly Rational: typeof Rational;
  readonly SafeRatio: <A extends bigint | number | Keyed<'toBigInt'>>(
    num: A,
  ) => (den: Self<A>) => Maybe<Ratio<Self<A>>>;
  readonly SafeRational: (num: bigint) => (den: bigint) => Maybe<Rational>;
  toFraction(ratio: Ratio<unknown>): string;
  toFixed(places: number): (ratio: Ratio<unknown>) => string;
  pow(exponent: bigint | number): <A>(ratio: Ratio<A>) => Ratio<A>;
  POSITIVE_INFINITY(): Rational;
  NEGATIVE_INFINITY(): Rational;
  NaN(): Rational;
}

defineMethods(ratioType.representative, {
  Rational,
  SafeRational: curriedRatio('SafeRational', aBigInt, toSafe),
  SafeRatio: curriedRatio('SafeRatio', (part) => part, toSafe),
  POSITIVE_INFINITY: () => fraction(1n, 0n),
  NEGATIVE_INFINITY: () => fraction(-1n, 0n),
  NaN: () => fraction(0n, 0n),
});

/** Stands for the type Ratio, where a function must be told a type. It also has the infinities and NaN. */
export const RatioTR = ratioType.representative as RatioTR;

/** Like `Ratio`, but it returns `Just` the fraction, or `Nothing` if the denominator is zero. */
export const SafeRatio = RatioTR.SafeRatio;

/** Like `Rational`, but it returns `Just` the fraction, or `Nothing` if the denominator is zero. */
export const SafeRational = RatioTR.SafeRational;
