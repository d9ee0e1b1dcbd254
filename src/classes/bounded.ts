// Bounds   lte(minBound, a) and lte(a, maxBound)
import { defineClass } from '../core/class.js';
import { publish, strong } from '../define/publish.js';
import type { Methods, Nullary, StrongMethods } from '../typing/signature.js';
import { constant } from './shapes.js';

export interface BoundedSignatures {
  minBound: Nullary;
  maxBound: Nullary;
}

export const boundedClass = defineClass<BoundedSignatures>('Bounded', [], {
  minBound: constant(),
  maxBound: constant(),
});

/** Types with a least and a greatest value. */
export interface Bounded extends Methods<BoundedSignatures> {}
export const Bounded = /* @__PURE__ */ publish<BoundedSignatures, Bounded>(boundedClass);

/** Bounded, with the bounds on the type representative too. */
export interface StrongBounded extends StrongMethods<BoundedSignatures> {}
export const StrongBounded = /* @__PURE__ */ strong<BoundedSignatures, StrongBounded>(boundedClass);
