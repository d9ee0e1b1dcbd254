import { defineClass, withInstances } from '../core/class.js';
import type { Methods, Nullary, StrongMethods } from '../typing/signature.js';
import { constant } from './shared/shapes.js';

export interface BoundedSignatures {
  /** `minBound :: () -> a` The least value of the type. */
  minBound: Nullary;
  /** `maxBound :: () -> a` The greatest value of the type. */
  maxBound: Nullary;
}

/** Types with a least and a greatest value. */
export interface Bounded extends Methods<BoundedSignatures> {}

/** Bounded, with the bounds on the type representative too. */
export interface StrongBounded extends StrongMethods<BoundedSignatures> {}

export const boundedClass = defineClass('Bounded', [], {
  minBound: constant(),
  maxBound: constant(),
});

export const boundedInstances = /* @__PURE__ */ withInstances(boundedClass, {
  Number: { minBound: () => -Infinity, maxBound: () => Infinity },
  Boolean: { minBound: () => false, maxBound: () => true },
});
