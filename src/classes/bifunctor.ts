import { aFunction } from '../core/checks.js';
import { defineClass, withInstances, type Givens } from '../core/class.js';
import { viaAlias } from '../core/lookup.js';
import type { ContextOf, ElementOf, WithBoth } from '../typing/kind.js';
import type { Methods, Signature } from '../typing/signature.js';
import type { Functor } from './functor.js';
import { identity } from './shared/shapes.js';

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

/** Containers with two sides that can each be mapped. */
export interface Bifunctor extends Functor, Methods<BifunctorSignatures> {}

export const bifunctorClass = /* @__PURE__ */ defineClass('Bifunctor', ['Functor'], {
  bimap: { takes: [aFunction, aFunction], alias: 'bimap' },
  mapLeft: { takes: [aFunction], derive: (own) => (self, f) => own.bimap(self, f, identity) },
});

export const bifunctorGiven: Givens = {
  FantasyLand: { bimap: /* @__PURE__ */ viaAlias('bimap') },
};

export const bifunctorInstances = /* @__PURE__ */ withInstances(bifunctorClass, bifunctorGiven);
