import { defineClass, method } from '../core/class.js';
import { publish } from '../instances/publish.js';
import type { Class } from '../typing/class.js';
import type { PlainFunction, Self, ValueOf } from '../typing/kind.js';
import type { Constant, Methods, Own, StrongMethods } from '../typing/signature.js';
import type { Semigroupoid } from './semigroupoid.js';
import { identity } from './shared/shapes.js';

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

export const id = /* @__PURE__ */ method('Category', 'id', {
  takes: [],
  constant: true,
  alias: 'id',
  given: { Function: () => identity },
});

export const categoryClass = /* @__PURE__ */ defineClass('Category', ['Semigroupoid'], [id]);

export const Category: Class<CategorySignatures, Own<Category, Semigroupoid>> = /* @__PURE__ */ publish(
  'Category',
  false,
  categoryClass,
);

export const StrongCategory: Class<CategorySignatures, Own<StrongCategory, Semigroupoid>> = /* @__PURE__ */ publish(
  'StrongCategory',
  true,
  categoryClass,
);
