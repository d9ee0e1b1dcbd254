import { aFunction } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault } from '../../core/class.js';
import type { Callback } from '../../core/type-info.js';
import { mapArray, pushAll } from '../../realm/arrays.js';
import type { Self, With } from '../../type-level/kind.js';
import type { Methods, Own, Signature, SomeResult } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import type { Functor } from '../mapping/functor.js';
import { identity } from '../shared/method-helpers.js';

export interface Extending extends Signature {
  readonly method: <T, B>(this: T, f: (container: Self<T>) => B) => With<T, B>;
  readonly pure: <T extends this['self'], B>(container: T, f: (container: Self<T>) => B) => With<T, B>;
  readonly instance: (f: (container: this['self']) => SomeResult) => With<this['self'], SomeResult>;
}

export interface Duplicating extends Signature {
  readonly method: <T>(this: T) => With<T, Self<T>>;
  readonly pure: <T extends this['self']>(container: T) => With<T, Self<T>>;
  readonly instance: () => With<this['self'], this['self']>;
}

export interface ExtendSignatures {
  /**
   * `extend :: w a ~> (w a -> b) -> w b`
   * Like `map`, but the function gets the container from each element on. For an array, that is the element and all
   * after it.
   */
  extend: Extending;
  /**
   * `duplicate :: w a ~> () -> w (w a)`
   * Replaces each element with the container from that element on. For an array, that lists all its tails.
   */
  duplicate: Duplicating;
}

/** Containers that can be mapped with a view of each element's surroundings. */
export interface Extend extends Functor, Methods<ExtendSignatures> {}

function extendArray(xs: readonly unknown[], f: Callback): unknown[] {
  let from = 0;
  return mapArray(xs, () => f(pushAll([], xs, from++)));
}

export const extend = /* @__PURE__ */ createMethod('Extend', 'extend', {
  takes: [aFunction],
  alias: 'extend',
  forNatives: { Array: extendArray },
});

export const duplicate = /* @__PURE__ */ methodWithDefault('duplicate', [extend], {
  takes: [],
  derive: (own) => (self) => own.extend(self, identity),
});

export const extendClass = /* @__PURE__ */ defineClass('Extend', ['Functor'], [extend, duplicate]);

export const Extend = /* @__PURE__ */ classObject<ExtendSignatures, Own<Extend, Functor>>(extendClass);
