import { createMethod, defineClass } from '../../core/class.js';
import { $Map, $Set } from '../../realm/intrinsics.js';
import type { Methods, Nullary, Own, StrongMethods } from '../../type-level/signature.js';
import { classObject, strongClassObject } from '../../user-instances/class-object.js';
import type { Semigroup } from './semigroup.js';

export interface MonoidSignatures {
  /** `empty :: () -> a` Returns the empty value of the type. Appending it to any value changes nothing. */
  empty: Nullary;
}

/** Types that have `append` and an empty value, as strings and arrays do. */
export interface Monoid extends Semigroup, Methods<MonoidSignatures> {}

/** Monoid, with `empty` on the type representative too. */
export interface StrongMonoid extends Semigroup, StrongMethods<MonoidSignatures> {}

export const empty = /* @__PURE__ */ createMethod('Monoid', 'empty', {
  takes: [],
  constant: true,
  alias: 'empty',
  forNatives: { Array: () => [], String: () => '', Map: () => new $Map(), Set: () => new $Set() },
});

export const monoidClass = /* @__PURE__ */ defineClass('Monoid', ['Semigroup'], [empty]);

export const Monoid = /* @__PURE__ */ classObject<MonoidSignatures, Own<Monoid, Semigroup>>(monoidClass);

export const StrongMonoid = /* @__PURE__ */ strongClassObject<MonoidSignatures, Own<StrongMonoid, Semigroup>>(
  monoidClass,
);
