import { defineClass, method } from '../core/class.js';
import { publish } from '../instances/publish.js';
import { simplestValue } from '../numeric/doubles.js';
import type { Rational } from '../numeric/ratio.js';
import { whole } from '../numeric/rationals.js';
import type { Class } from '../typing/class.js';
import type { Always, Methods, Own, Unary } from '../typing/signature.js';
import type { Num } from './num.js';
import type { Ord } from './ord.js';

export interface RealSignatures {
  /**
   * `toRational :: a ~> () -> Rational`
   * The value as a fraction. For a Number, the simplest one that converts back to it.
   */
  toRational: Unary<Always<Rational>>;
}

/** Numeric types whose values are fractions. */
export interface Real extends Num, Ord, Methods<RealSignatures> {}

export const toRational = /* @__PURE__ */ method('Real', 'toRational', {
  takes: [],
  given: { Number: simplestValue, BigInt: whole },
});

export const realClass = /* @__PURE__ */ defineClass('Real', ['Num', 'Ord'], [toRational]);

export const Real: Class<RealSignatures, Own<Real, Num & Ord>> = /* @__PURE__ */ publish('Real', false, realClass);
