import { defineClass, withInstances } from '../core/class.js';
import { simplestValue } from '../numeric/doubles.js';
import type { Rational } from '../numeric/ratio.js';
import { whole } from '../numeric/rationals.js';
import type { Always, Methods, Unary } from '../typing/signature.js';
import type { Num } from './num.js';
import type { Ord } from './ord.js';
import { unary } from './shared/shapes.js';

export interface RealSignatures {
  /**
   * `toRational :: a ~> () -> Rational`
   * The value as a fraction. For a Number, the simplest one that converts back to it.
   */
  toRational: Unary<Always<Rational>>;
}

/** Numeric types whose values are fractions. */
export interface Real extends Num, Ord, Methods<RealSignatures> {}

export const realClass = defineClass('Real', ['Num', 'Ord'], { toRational: unary() });

export const realInstances = /* @__PURE__ */ withInstances(realClass, {
  Number: { toRational: simplestValue },
  BigInt: { toRational: whole },
});
