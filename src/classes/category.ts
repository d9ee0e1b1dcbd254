import { defineClass, withInstances } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { PlainFunction, Self, ValueOf } from '../typing/kind.js';
import type { Constant, Methods, StrongMethods } from '../typing/signature.js';
import type { Semigroupoid } from './semigroupoid.js';
import { constant, identity } from './shared/shapes.js';

type IdentityOf<T, A> = [T] extends [FunctionConstructor | PlainFunction] ? <X>(x: X) => X : ValueOf<T, A, A, Self<T>>;

export interface Identity extends Constant {
  readonly method: <T, A = unknown>(this: T) => IdentityOf<T, A>;
  readonly pure: <T extends this['self'], A = unknown>(type: T) => IdentityOf<T, A>;
  readonly instance: () => this['self'];
}

export interface CategorySignatures {
  /** `id :: () -> c a a` The value that `compose` leaves no trace of. */
  id: Identity;
}

/** Semigroupoids with an identity. */
export interface Category extends Semigroupoid, Methods<CategorySignatures> {}

/** Category, with `id` on the type representative too. */
export interface StrongCategory extends Semigroupoid, StrongMethods<CategorySignatures> {}

export const categoryClass = defineClass('Category', ['Semigroupoid'], {
  id: { ...constant(), alias: 'id' },
});

export const categoryInstances = /* @__PURE__ */ withInstances(categoryClass, {
  Function: { id: () => identity },
  FantasyLand: { id: /* @__PURE__ */ viaAlias('id') },
});
