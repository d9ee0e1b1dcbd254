// Identity       alt(zero, a) = a = alt(a, zero)
// Annihilation   map(zero, f) = zero
import { defineClass } from '../core/class.js';
import { publish, strong } from '../define/publish.js';
import type { Methods, Nullary, Own, StrongMethods } from '../typing/signature.js';
import { altClass, type Alt } from './alt.js';
import { constant } from './shapes.js';

export interface PlusSignatures {
  zero: Nullary;
}

export const plusClass = defineClass<PlusSignatures>('Plus', [altClass], {
  zero: { ...constant(), alias: 'zero' },
});

/** Alts with a choice that always loses. */
export interface Plus extends Alt, Methods<PlusSignatures> {}
export const Plus = /* @__PURE__ */ publish<PlusSignatures, Own<Plus, Alt>>(plusClass);

/** Plus, with `zero` on the type representative too. */
export interface StrongPlus extends Alt, StrongMethods<PlusSignatures> {}
export const StrongPlus = /* @__PURE__ */ strong<PlusSignatures, Own<StrongPlus, Alt>>(plusClass);
