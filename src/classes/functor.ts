import { aFunction, anything } from '../core/checks.js';
import { defineClass, derived, method } from '../core/class.js';
import { deriveFunctor } from '../deriving/containers.js';
import { publish } from '../instances/publish.js';
import { mapArray } from '../realm/arrays.js';
import { promiseThen, toPromise } from '../realm/intrinsics.js';
import type { Class } from '../typing/class.js';
import type { ElementOf, With } from '../typing/kind.js';
import type { Methods, Signature, SomeResult } from '../typing/signature.js';
import { mapMap, mapRecord } from './shared/collections.js';
import { composeFunctions } from './shared/shapes.js';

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
  /** `map :: f a ~> (a -> b) -> f b` Applies a function to each element. */
  map: Mapping;
  /** `replace :: f a ~> b -> f b` Puts one value in place of each element. */
  replace: Replacing;
}

/** Containers whose elements can be mapped. */
export interface Functor extends Methods<FunctorSignatures> {}

export const map = /* @__PURE__ */ method('Functor', 'map', {
  takes: [aFunction],
  alias: 'map',
  given: {
    Array: mapArray,
    Function: composeFunctions,
    Object: mapRecord,
    Map: mapMap,
    Promise: (thenable, f) => promiseThen(toPromise(thenable), f),
  },
});

export const replace = /* @__PURE__ */ derived('replace', [map], {
  takes: [anything],
  derive: (own) => (self, value) => own.map(self, () => value),
});

export const functorClass = /* @__PURE__ */ defineClass('Functor', [], [map, replace]);

export const Functor: Class<FunctorSignatures, Functor> = /* @__PURE__ */ publish(
  'Functor',
  false,
  functorClass,
  undefined,
  deriveFunctor,
);
