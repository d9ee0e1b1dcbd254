import { aFunction } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault } from '../../core/class.js';
import type { ContextOf, ElementOf, WithBoth } from '../../type-level/kind.js';
import type { Methods, Own, Signature } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { identity } from '../shared/method-helpers.js';
import type { Functor } from './functor.js';

export interface Bimapping extends Signature {
  readonly method: {
    <T, F, B>(this: T, f: (first: ContextOf<T>) => F, g: (second: ElementOf<T>) => B): WithBoth<T, F, B>;
    <T, F>(this: T, f: (first: ContextOf<T>) => F): <B>(g: (second: ElementOf<T>) => B) => WithBoth<T, F, B>;
  };
  readonly pure: <T extends this['self'], F, B>(
    bifunctor: T,
    f: (first: ContextOf<T>) => F,
    g: (second: ElementOf<T>) => B,
  ) => WithBoth<T, F, B>;
  readonly instance: (f: (first: unknown) => unknown) => (g: (second: unknown) => unknown) => unknown;
}

export interface MappingLeft extends Signature {
  readonly method: <T, F>(this: T, f: (first: ContextOf<T>) => F) => WithBoth<T, F, ElementOf<T>>;
  readonly pure: <T extends this['self'], F>(
    bifunctor: T,
    f: (first: ContextOf<T>) => F,
  ) => WithBoth<T, F, ElementOf<T>>;
  readonly instance: (f: (first: unknown) => unknown) => unknown;
}

export interface BifunctorSignatures {
  /** `bimap :: p a b ~> (a -> c) -> (b -> d) -> p c d` Maps the first side with one function, and the second with another. */
  bimap: Bimapping;
  /** `mapLeft :: p a b ~> (a -> c) -> p c b` Maps the first side, such as a Left's value. */
  mapLeft: MappingLeft;
}

/** Containers with two sides that can each be mapped, such as Either and Pair. */
export interface Bifunctor extends Functor, Methods<BifunctorSignatures> {}

export const bimap = /* @__PURE__ */ createMethod('Bifunctor', 'bimap', {
  takes: [aFunction, aFunction],
  alias: 'bimap',
});

export const mapLeft = /* @__PURE__ */ methodWithDefault('mapLeft', [bimap], {
  takes: [aFunction],
  derive: (own) => (self, f) => own.bimap(self, f, identity),
});

export const bifunctorClass = /* @__PURE__ */ defineClass('Bifunctor', ['Functor'], [bimap, mapLeft]);

export const Bifunctor = /* @__PURE__ */ classObject<BifunctorSignatures, Own<Bifunctor, Functor>>(bifunctorClass);
