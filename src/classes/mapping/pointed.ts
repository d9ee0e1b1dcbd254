import { anything } from '../../core/checks.js';
import { createMethod, defineClass } from '../../core/class.js';
import { $Promise } from '../../realm/intrinsics.js';
import type { AnyTyped, ElementOf, PlainFunction, ValueOf, With } from '../../type-level/kind.js';
import type { Constant, StrongMethods, OwnOrInherited } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';

/** In /pure, a constructor such as `Just` stands for its type, and not for a function. */
type Sample<T> = T extends { readonly prototype: AnyTyped } & PlainFunction ? T['prototype'] : T;

export interface Lifting extends Constant {
  readonly method: <T, A>(this: T, value: A) => OwnOrInherited<T, 'pure', ValueOf<T, A, never, With<T, A>>, With<T, A>>;
  readonly pure: <T extends this['self'], A>(type: T, value: A) => ValueOf<T, A, never, With<Sample<T>, A>>;
  readonly instance: (value: ElementOf<this['self']>) => this['self'];
}

export interface PointedSignatures {
  /** `pure :: a -> f a` Wraps one value in a container, such as `Just(value)` or `[value]`. */
  pure: Lifting;
}

/** Containers that can be made from one value. `pure` is always on the type representative too. */
export interface Pointed extends StrongMethods<PointedSignatures> {}

export const pure = /* @__PURE__ */ createMethod('Pointed', 'pure', {
  takes: [anything],
  constant: true,
  alias: 'of',
  forNatives: {
    Array: (_, value) => [value],
    Function: (_, value) => () => value,
    Promise: (_, value) => new $Promise((resolve) => resolve(value)),
  },
});

export const pointedClass = /* @__PURE__ */ defineClass('Pointed', [], [pure]);

export const Pointed = /* @__PURE__ */ classObject<PointedSignatures, Pointed>(pointedClass, { isStrong: true });
