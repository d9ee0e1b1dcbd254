import { createMethod, defineClass } from '../../core/class.js';
import { simplestValue } from '../../numeric/doubles.js';
import type { Rational } from '../../numeric/ratio.js';
import { wholeRational } from '../../numeric/rationals.js';
import type { Always, Methods, Own, Unary } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import type { Ord } from '../comparing/ord.js';
import type { Num } from './num.js';

export interface RealSignatures {
  /**
   * `toRational :: a ~> () -> Rational`
   * Converts the value to a fraction of BigInts. For a Number, that is the simplest fraction that converts back to it.
   */
  toRational: Unary<Always<Rational>>;
}

/** Numeric types whose values can be written as fractions. */
export interface Real extends Num, Ord, Methods<RealSignatures> {}

export const toRational = /* @__PURE__ */ createMethod('Real', 'toRational', {
  takes: [],
  forNatives: { Number: simplestValue, BigInt: wholeRational },
});

export const realClass = /* @__PURE__ */ defineClass('Real', ['Num', 'Ord'], [toRational]);

export const Real = /* @__PURE__ */ classObject<RealSignatures, Own<Real, Num & Ord>>(realClass);
