// Order   compare(toRational(a), toRational(b)) = compare(a, b)
import { defineClass } from '../core/class.js';
import type { Rational } from '../data/ratio.js';
import { publish } from '../define/publish.js';
import type { Always, Methods, Own, Unary } from '../typing/signature.js';
import { numClass, type Num } from './num.js';
import { ordClass, type Ord } from './ord.js';
import { unary } from './shapes.js';

export interface RealSignatures {
  toRational: Unary<Always<Rational>>;
}

export const realClass = defineClass<RealSignatures>('Real', [numClass, ordClass], { toRational: unary() });

/** Numeric types whose values are fractions. */
export interface Real extends Num, Ord, Methods<RealSignatures> {}
export const Real = /* @__PURE__ */ publish<RealSignatures, Own<Real, Num & Ord>>(realClass);
