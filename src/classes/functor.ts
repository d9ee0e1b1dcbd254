// Identity      map(a, x => x) = a
// Composition   map(a, x => g(f(x))) = map(map(a, f), g)
import { aFunction, anything } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import { publish } from '../define/publish.js';
import type { ElementOf, With } from '../typing/kind.js';
import type { Methods, Signature, SomeResult } from '../typing/signature.js';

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
  map: Mapping;
  replace: Replacing;
}

export const functorClass = defineClass<FunctorSignatures>('Functor', [], {
  map: { takes: [aFunction], alias: 'map' },
  replace: {
    takes: [anything],
    derive:
      ({ map }) =>
      (self, value) =>
        map(self, () => value),
  },
});

/** Containers whose elements can be mapped. */
export interface Functor extends Methods<FunctorSignatures> {}
export const Functor = /* @__PURE__ */ publish<FunctorSignatures, Functor>(functorClass);
