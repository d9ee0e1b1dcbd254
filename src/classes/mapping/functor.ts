import { aFunction, anything } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault } from '../../core/class.js';
import { mapArray } from '../../realm/arrays.js';
import { promiseThen, toPromise } from '../../realm/intrinsics.js';
import type { ElementOf, With } from '../../type-level/kind.js';
import type { Methods, Signature, SomeResult } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { deriveFunctor } from '../../user-instances/derived/containers.js';
import { composeFunctions } from '../shared/method-helpers.js';
import { mapMap, mapRecord } from './functor.collections.js';

export interface Mapping extends Signature {
  readonly method: <T, B>(this: T, f: (element: ElementOf<T>) => B) => With<T, B>;
  readonly pure: <T extends this['self'], B>(functor: T, f: (element: ElementOf<T>) => B) => With<T, B>;
  readonly instance: (f: (element: ElementOf<this['self']>) => SomeResult) => With<this['self'], SomeResult>;
}

export interface Replacing extends Signature {
  readonly method: <T, B>(this: T, value: B) => With<T, B>;
  readonly pure: <T extends this['self'], B>(functor: T, value: B) => With<T, B>;
  readonly instance: (value: SomeResult) => With<this['self'], SomeResult>;
}

export interface FunctorSignatures {
  /**
   * `map :: f a ~> (a -> b) -> f b`
   * Calls a function on each element, and returns a container of the results. The function gets only the element.
   */
  map: Mapping;
  /** `replace :: f a ~> b -> f b` Replaces every element with one value. */
  replace: Replacing;
}

/** Containers whose elements can be mapped. */
export interface Functor extends Methods<FunctorSignatures> {}

export const map = /* @__PURE__ */ createMethod('Functor', 'map', {
  takes: [aFunction],
  alias: 'map',
  forNatives: {
    Array: mapArray,
    Function: composeFunctions,
    Object: mapRecord,
    Map: mapMap,
    Promise: (thenable, f) => promiseThen(toPromise(thenable), f),
  },
});

export const replace = /* @__PURE__ */ methodWithDefault('replace', [map], {
  takes: [anything],
  derive: (own) => (self, value) => own.map(self, () => value),
});

export const functorClass = /* @__PURE__ */ defineClass('Functor', [], [map, replace]);

export const Functor = /* @__PURE__ */ classObject<FunctorSignatures, Functor>(functorClass, {
  deriver: deriveFunctor,
});
