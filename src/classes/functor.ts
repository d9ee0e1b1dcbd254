import { aFunction, anything } from '../core/checks.js';
import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { Callback } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import type { ElementOf, With } from '../typing/kind.js';
import type { Methods, Signature, SomeResult } from '../typing/signature.js';
import { rebuildMap, rebuildRecord } from './shared/collections.js';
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

export const functorClass = /* @__PURE__ */ defineClass('Functor', [], {
  map: { takes: [aFunction], alias: 'map' },
  replace: { takes: [anything], derive: (own) => (self, value) => own.map(self, () => value) },
});

export const functorGiven: Givens = {
  Array: { map: mapArray },
  Function: { map: composeFunctions },
  Object: { map: rebuildRecord },
  Map: { map: rebuildMap },
  Promise: { map: (promise: Promise<unknown>, f: Callback) => promise.then(f) },
  FantasyLand: { map: /* @__PURE__ */ viaAlias('map') },
};

export const functorInstances = /* @__PURE__ */ withInstances(functorClass, functorGiven);
