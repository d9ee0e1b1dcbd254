// The ways to make a Ratio. No method needs them, so they are apart from the instances, and a bundler can drop them.
import { toSafe, type Maybe } from '../constructors/maybe.js';
import { aBigInt } from '../core/checks.js';
import { defineMethods, setNameAndLength } from '../core/curried-method.js';
import { throwIfRefused } from '../core/errors.js';
import type { _toBigInt_ } from '../core/keys.generated.js';
import type { Implementation } from '../core/type-info.js';
import { fraction, ratioType, toLowestTerms, type Ratio as BareRatio, type RatioKind } from '../numeric/ratio.js';
import type { Self } from '../type-level/kind.js';
import type { TypeModule } from '../type-level/representative.js';
import './ratio-instances.js';

/** A fraction in lowest terms, with a positive denominator. */
export type Ratio<A> = BareRatio<A>;

/** A Ratio of BigInts. */
export type Rational = Ratio<bigint>;

/** A BigInt, or a value of a user's Integral. */
type Part = bigint | { readonly [_toBigInt_]: unknown };

export interface RatioTR extends TypeModule<RatioKind> {
  readonly Ratio: { <A extends Part>(num: A): (den: Self<A>) => Ratio<Self<A>>; readonly prototype: Ratio<unknown> };
  readonly Rational: (num: bigint) => (den: bigint) => Rational;
  readonly SafeRatio: <A extends Part>(num: A) => (den: Self<A>) => Maybe<Ratio<Self<A>>>;
  readonly SafeRational: (num: bigint) => (den: bigint) => Maybe<Rational>;
  toFraction(ratio: Ratio<unknown>): string;
  toFixed(places: number): (ratio: Ratio<unknown>) => string;
  POSITIVE_INFINITY(): Rational;
  NEGATIVE_INFINITY(): Rational;
  NaN(): Rational;
}

function constructorOf(name: string, check: (part: unknown, method: string) => unknown, isSafe: boolean): Function {
  const make: Implementation = (num, den) => toLowestTerms(num, den, name);
  const finish = isSafe ? toSafe(make) : make;
  return setNameAndLength(name, 1, (num: unknown) => {
    const checked = check(num, name);
    return (den: unknown) => throwIfRefused(name, finish(checked, check(den, name)));
  });
}

defineMethods(ratioType.representative, {
  Rational: constructorOf('Rational', aBigInt, false),
  SafeRational: constructorOf('SafeRational', aBigInt, true),
  SafeRatio: constructorOf('SafeRatio', (part) => part, true),
  POSITIVE_INFINITY: () => fraction(1n, 0n),
  NEGATIVE_INFINITY: () => fraction(-1n, 0n),
  NaN: () => fraction(0n, 0n),
});

/** The representative of Ratio. */
export const RatioTR = ratioType.representative as RatioTR;

/** A fraction over any Integral, reduced. A RangeError if the denominator is zero. */
export const Ratio = RatioTR.Ratio;

/** A fraction of BigInts, reduced. A RangeError if the denominator is zero. */
export const Rational = RatioTR.Rational;

/** `Just` a Ratio, or `Nothing` if the denominator is zero. */
export const SafeRatio = RatioTR.SafeRatio;

/** `Just` a Rational, or `Nothing` if the denominator is zero. */
export const SafeRational = RatioTR.SafeRational;
