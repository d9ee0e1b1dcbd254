import { createMethod, defineClass } from '../../core/class.js';
import type { Class } from '../../type-level/class-interface.js';
import type { PlainFunction, Self, ValueOf } from '../../type-level/kind.js';
import type { Constant, Methods, Own, OwnOrInherited, StrongMethods } from '../../type-level/signature.js';
import { classObject, strongClassObject } from '../../user-instances/class-object.js';
import { identity } from '../shared/method-helpers.js';
import type { Semigroupoid } from './semigroupoid.js';

type IdentityOf<T, A> = [T] extends [FunctionConstructor | PlainFunction] ? <X>(x: X) => X : ValueOf<T, A, A, Self<T>>;

export interface Identity extends Constant {
  readonly method: <T, A = unknown>(this: T) => OwnOrInherited<T, 'id', IdentityOf<T, A>, unknown>;
  readonly pure: <T extends this['self'], A = unknown>(type: T) => IdentityOf<T, A>;
  readonly instance: () => this['self'];
}

export interface CategorySignatures {
  /** `id :: () -> c a a` Returns the identity function, which returns its input. Composing with it changes nothing. */
  id: Identity;
}

/** Types that have `compose` and an identity, as functions do. */
export interface Category extends Semigroupoid, Methods<CategorySignatures> {}

/** Category, with `id` on the type representative too. */
export interface StrongCategory extends Semigroupoid, StrongMethods<CategorySignatures> {}

export const id = /* @__PURE__ */ createMethod('Category', 'id', {
  takes: [],
  constant: true,
  alias: 'id',
  forNatives: { Function: () => identity },
});

export const categoryClass = /* @__PURE__ */ defineClass('Category', ['Semigroupoid'], [id]);

export const Category = /* @__PURE__ */ classObject<CategorySignatures, Own<Category, Semigroupoid>>(categoryClass);

export const StrongCategory: Class<
  CategorySignatures,
  Own<StrongCategory, Semigroupoid>
> = /* @__PURE__ */ strongClassObject(categoryClass);
