import { defineClass, method } from '../core/class.js';
import { publish } from '../instances/publish.js';
import { $Map, $Set } from '../realm/intrinsics.js';
import type { Class } from '../typing/class.js';
import type { Methods, Nullary, Own, StrongMethods } from '../typing/signature.js';
import type { Semigroup } from './semigroup.js';

export interface MonoidSignatures {
  /** `empty :: () -> a` The value that `append` leaves no trace of. */
  empty: Nullary;
}

/** Semigroups with an empty value. */
export interface Monoid extends Semigroup, Methods<MonoidSignatures> {}

/** Monoid, with `empty` on the type representative too. */
export interface StrongMonoid extends Semigroup, StrongMethods<MonoidSignatures> {}

export const empty = /* @__PURE__ */ method('Monoid', 'empty', {
  takes: [],
  constant: true,
  alias: 'empty',
  given: { Array: () => [], String: () => '', Map: () => new $Map(), Set: () => new $Set() },
});

export const monoidClass = /* @__PURE__ */ defineClass('Monoid', ['Semigroup'], [empty]);

export const Monoid: Class<MonoidSignatures, Own<Monoid, Semigroup>> = /* @__PURE__ */ publish(
  'Monoid',
  false,
  monoidClass,
);

export const StrongMonoid: Class<MonoidSignatures, Own<StrongMonoid, Semigroup>> = /* @__PURE__ */ publish(
  'StrongMonoid',
  true,
  monoidClass,
);
