import { defineClass, withInstances } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { Methods, Nullary, StrongMethods } from '../typing/signature.js';
import type { Alt } from './alt.js';
import { constant } from './shared/shapes.js';

export interface PlusSignatures {
  /** `zero :: () -> f a` The value that `alt` leaves no trace of. */
  zero: Nullary;
}

/** Alts with a choice that always loses. */
export interface Plus extends Alt, Methods<PlusSignatures> {}

/** Plus, with `zero` on the type representative too. */
export interface StrongPlus extends Alt, StrongMethods<PlusSignatures> {}

export const plusClass = defineClass('Plus', ['Alt'], {
  zero: { ...constant(), alias: 'zero' },
});

export const plusInstances = /* @__PURE__ */ withInstances(plusClass, {
  Array: { zero: () => [] },
  FantasyLand: { zero: /* @__PURE__ */ viaAlias('zero') },
});
