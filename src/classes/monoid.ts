// Identity   append(empty, a) = a = append(a, empty)
import { defineClass } from '../core/class.js';
import { publish, strong } from '../define/publish.js';
import type { Methods, Nullary, Own, StrongMethods } from '../typing/signature.js';
import { semigroupClass, type Semigroup } from './semigroup.js';
import { constant } from './shapes.js';

export interface MonoidSignatures {
  empty: Nullary;
}

export const monoidClass = defineClass<MonoidSignatures>('Monoid', [semigroupClass], {
  empty: { ...constant(), alias: 'empty' },
});

/** Semigroups with an empty value. */
export interface Monoid extends Semigroup, Methods<MonoidSignatures> {}
export const Monoid = /* @__PURE__ */ publish<MonoidSignatures, Own<Monoid, Semigroup>>(monoidClass);

/** Monoid, with `empty` on the type representative too. */
export interface StrongMonoid extends Semigroup, StrongMethods<MonoidSignatures> {}
export const StrongMonoid = /* @__PURE__ */ strong<MonoidSignatures, Own<StrongMonoid, Semigroup>>(monoidClass);
