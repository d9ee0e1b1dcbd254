import { defineClass, withInstances } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import { $Map, $Set } from '../realm/intrinsics.js';
import type { Methods, Nullary, StrongMethods } from '../typing/signature.js';
import type { Semigroup } from './semigroup.js';
import { constant } from './shared/shapes.js';

export interface MonoidSignatures {
  /** `empty :: () -> a` The value that `append` leaves no trace of. */
  empty: Nullary;
}

/** Semigroups with an empty value. */
export interface Monoid extends Semigroup, Methods<MonoidSignatures> {}

/** Monoid, with `empty` on the type representative too. */
export interface StrongMonoid extends Semigroup, StrongMethods<MonoidSignatures> {}

export const monoidClass = defineClass('Monoid', ['Semigroup'], {
  empty: { ...constant(), alias: 'empty' },
});

export const monoidInstances = /* @__PURE__ */ withInstances(monoidClass, {
  Array: { empty: () => [] },
  String: { empty: () => '' },
  Map: { empty: () => new $Map() },
  Set: { empty: () => new $Set() },
  FantasyLand: { empty: /* @__PURE__ */ viaAlias('empty') },
});
