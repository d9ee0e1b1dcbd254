import { Just, Nothing, type MaybeKind } from '../../constructors/maybe.js';
import { defineClass } from '../../core/class.js';
import { nearestNumber } from '../../numeric/nearest.js';
import type { Rational } from '../../numeric/ratio.js';
import type { Class } from '../../type-level/class-interface.js';
import type { Binary, Methods, Nullary, Own, StrongMethods, Unary } from '../../type-level/signature.js';
import { classObject, strongClassObject } from '../../user-instances/class-object.js';
import { flippedMethod } from '../shared/method-helpers.js';
import { ifFinite, safeMethod } from '../shared/safe.js';
import { dividedBy, dividing, fromRational, recip } from './fractional.division.js';
import type { Num } from './num.js';

export interface FractionalSignatures {
  /** `recip :: a ~> () -> a` Returns 1 divided by the value. */
  recip: Unary;
  /** `safeRecip :: a ~> () -> Maybe a` Returns `Just` 1 divided by the value, or `Nothing` for zero. */
  safeRecip: Unary<MaybeKind>;
  /** `dividedBy :: a ~> a -> a` Divides the receiver by the argument. */
  dividedBy: Binary;
  /**
   * `safeDividedBy :: a ~> a -> Maybe a`
   * Divides the receiver by the argument. Returns `Just` the result, or `Nothing` for a zero divisor.
   */
  safeDividedBy: Binary<MaybeKind>;
  /** `dividing :: a ~> a -> a` Divides the argument by the receiver. */
  dividing: Binary;
  /**
   * `safeDividing :: a ~> a -> Maybe a`
   * Divides the argument by the receiver. Returns `Just` the result, or `Nothing` for a zero divisor.
   */
  safeDividing: Binary<MaybeKind>;
  /** `fromRational :: Rational -> a` Converts a Rational to the type. For Number, the result is the nearest Number. */
  fromRational: Nullary<[rational: Rational]>;
  /**
   * `safeFromRational :: Rational -> Maybe a`
   * Converts a Rational to the type. Returns `Just` the result, or `Nothing` if it does not fit.
   */
  safeFromRational: Nullary<[rational: Rational], MaybeKind>;
}

/** Numeric types that can be divided. */
export interface Fractional extends Num, Methods<FractionalSignatures> {}

/** Fractional, with `fromRational` on the type representative too. */
export interface StrongFractional extends Num, StrongMethods<FractionalSignatures> {}

export const safeRecip = /* @__PURE__ */ safeMethod('safeRecip', recip, {
  Number: (x: number) => (x === 0 ? Nothing : Just(1 / x)),
});

export const safeDividedBy = /* @__PURE__ */ safeMethod('safeDividedBy', dividedBy, {
  Number: (a: number, b: number) => (b === 0 ? Nothing : Just(a / b)),
});

export const safeDividing = /* @__PURE__ */ flippedMethod('safeDividing', safeDividedBy);

export const safeFromRational = /* @__PURE__ */ safeMethod('safeFromRational', fromRational, {
  // Ratio's own infinities and NaN fit. A finite Ratio that overflows does not.
  Number: (_, rational: Rational) => (rational.den ? ifFinite : Just)(nearestNumber(rational)),
});

export const fractionalClass = /* @__PURE__ */ defineClass(
  'Fractional',
  ['Num'],
  [recip, safeRecip, dividedBy, safeDividedBy, dividing, safeDividing, fromRational, safeFromRational],
);

export const Fractional = /* @__PURE__ */ classObject<FractionalSignatures, Own<Fractional, Num>>(fractionalClass);

export const StrongFractional: Class<
  FractionalSignatures,
  Own<StrongFractional, Num>
> = /* @__PURE__ */ strongClassObject(fractionalClass);
