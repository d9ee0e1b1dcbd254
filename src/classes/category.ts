// Identity   compose(id, f) = f = compose(f, id)
import { defineClass } from '../core/class.js';
import { publish, strong } from '../define/publish.js';
import type { PlainFunction, Self, ValueOf } from '../typing/kind.js';
import type { Constant, Methods, Own, StrongMethods } from '../typing/signature.js';
import { semigroupoidClass, type Semigroupoid } from './semigroupoid.js';
import { constant } from './shapes.js';

type IdentityOf<T, A> = [T] extends [FunctionConstructor | PlainFunction] ? <X>(x: X) => X : ValueOf<T, A, A, Self<T>>;

export interface Identity extends Constant {
  readonly method: <T, A = unknown>(this: T) => IdentityOf<T, A>;
  readonly pure: <T extends this['self'], A = unknown>(type: T) => IdentityOf<T, A>;
  readonly instance: () => this['self'];
}

export interface CategorySignatures {
  id: Identity;
}

export const categoryClass = defineClass<CategorySignatures>('Category', [semigroupoidClass], {
  id: { ...constant(), alias: 'id' },
});

/** Semigroupoids with an identity. */
export interface Category extends Semigroupoid, Methods<CategorySignatures> {}
export const Category = /* @__PURE__ */ publish<CategorySignatures, Own<Category, Semigroupoid>>(categoryClass);

/** Category, with `id` on the type representative too. */
export interface StrongCategory extends Semigroupoid, StrongMethods<CategorySignatures> {}
export const StrongCategory = /* @__PURE__ */ strong<CategorySignatures, Own<StrongCategory, Semigroupoid>>(
  categoryClass,
);
