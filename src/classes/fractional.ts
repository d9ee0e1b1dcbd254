import { defineClass, withInstances, type MethodSpec } from '../core/class.js';
import { dispatcher } from '../core/lookup.js';
import { nearestNumber } from '../numeric/doubles.js';
import { ifFinite } from '../numeric/numbers.js';
import { aRational, type Rational } from '../numeric/ratio.js';
import { Just, Nothing, type MaybeKind } from '../data/maybe.js';
import type { Binary, Methods, Nullary, StrongMethods, Unary } from '../typing/signature.js';
import { numInstances, type Num } from './num.js';
import { partial } from './shared/safe.js';
import { binary, constant, flipped, unary } from './shared/shapes.js';

export interface FractionalSignatures {
  /** `recip :: a ~> () -> a` One divided by the value. */
  recip: Unary;
  /** `safeRecip :: a ~> () -> Maybe a` `Just` one divided by the value, or `Nothing` for zero. */
  safeRecip: Unary<MaybeKind>;
  /** `dividedBy :: a ~> a -> a` The receiver divided by the argument. */
  dividedBy: Binary;
  /** `safeDividedBy :: a ~> a -> Maybe a` `Just` the receiver divided by the argument, or `Nothing` on a zero divisor. */
  safeDividedBy: Binary<MaybeKind>;
  /** `dividing :: a ~> a -> a` The argument divided by the receiver. */
  dividing: Binary;
  /** `safeDividing :: a ~> a -> Maybe a` `Just` the argument divided by the receiver, or `Nothing` on a zero divisor. */
  safeDividing: Binary<MaybeKind>;
  /** `fromRational :: Rational -> a` A Rational, converted to the type. A Number is correctly rounded. */
  fromRational: Nullary<[rational: Rational]>;
  /**
   * `safeFromRational :: Rational -> Maybe a`
   * `Just` a Rational converted to the type, or `Nothing` if it does not fit.
   */
  safeFromRational: Nullary<[rational: Rational], MaybeKind>;
}

/** Numeric types that can be divided. */
export interface Fractional extends Num, Methods<FractionalSignatures> {}

/** Fractional, with `fromRational` on the type representative too. */
export interface StrongFractional extends Num, StrongMethods<FractionalSignatures> {}

const dividedBy: MethodSpec['derive'] = ({ recip }, name) => {
  const times = dispatcher(numInstances, 'times', name);
  return (self, divisor) => times(self, recip(divisor));
};

export const fractionalClass = defineClass('Fractional', ['Num'], {
  ...partial('recip', unary()),
  ...partial('dividedBy', binary(dividedBy)),
  dividing: flipped('dividedBy'),
  safeDividing: flipped('safeDividedBy'),
  ...partial('fromRational', constant(aRational)),
});

export const fractionalInstances = /* @__PURE__ */ withInstances(fractionalClass, {
  Number: {
    recip: (x: number) => 1 / x,
    safeRecip: (x: number) => (x === 0 ? Nothing : Just(1 / x)),
    dividedBy: (a: number, b: number) => a / b,
    safeDividedBy: (a: number, b: number) => (b === 0 ? Nothing : Just(a / b)),
    fromRational: (_, rational: Rational) => nearestNumber(rational),
    // Ratio's own infinities and NaN fit. A finite Ratio that overflows does not.
    safeFromRational: (_, rational: Rational) => (rational.den ? ifFinite : Just)(nearestNumber(rational)),
  },
});
