import { createMethod, defineClass } from '../../core/class.js';
import type { Methods, Nullary, Own, StrongMethods } from '../../type-level/signature.js';
import { classObject, strongClassObject } from '../../user-instances/class-object.js';
import type { Alt } from './alt.js';

export interface PlusSignatures {
  /**
   * `zero :: () -> f a`
   * Returns the container with no value, such as `Nothing` or `[]`. Passing it to `alt` changes nothing.
   */
  zero: Nullary;
}

/** Types that have `alt` and a container with no value. */
export interface Plus extends Alt, Methods<PlusSignatures> {}

/** Plus, with `zero` on the type representative too. */
export interface StrongPlus extends Alt, StrongMethods<PlusSignatures> {}

export const zero = /* @__PURE__ */ createMethod('Plus', 'zero', {
  takes: [],
  constant: true,
  alias: 'zero',
  forNatives: { Array: () => [] },
});

export const plusClass = /* @__PURE__ */ defineClass('Plus', ['Alt'], [zero]);

export const Plus = /* @__PURE__ */ classObject<PlusSignatures, Own<Plus, Alt>>(plusClass);

export const StrongPlus = /* @__PURE__ */ strongClassObject<PlusSignatures, Own<StrongPlus, Alt>>(plusClass);
