import { defineClass, method } from '../core/class.js';
import { publish } from '../instances/publish.js';
import type { Class } from '../typing/class.js';
import type { Methods, Nullary, Own, StrongMethods } from '../typing/signature.js';
import type { Alt } from './alt.js';

export interface PlusSignatures {
  /** `zero :: () -> f a` The value that `alt` leaves no trace of. */
  zero: Nullary;
}

/** Alts with a choice that always loses. */
export interface Plus extends Alt, Methods<PlusSignatures> {}

/** Plus, with `zero` on the type representative too. */
export interface StrongPlus extends Alt, StrongMethods<PlusSignatures> {}

export const zero = /* @__PURE__ */ method('Plus', 'zero', {
  takes: [],
  constant: true,
  alias: 'zero',
  given: { Array: () => [] },
});

export const plusClass = /* @__PURE__ */ defineClass('Plus', ['Alt'], [zero]);

export const Plus: Class<PlusSignatures, Own<Plus, Alt>> = /* @__PURE__ */ publish('Plus', false, plusClass);

export const StrongPlus: Class<PlusSignatures, Own<StrongPlus, Alt>> = /* @__PURE__ */ publish(
  'StrongPlus',
  true,
  plusClass,
);
