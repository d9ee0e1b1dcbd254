// Associativity   chain(chain(m, f), g) = chain(m, x => chain(f(x), g))
import { aFunction } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import { publish } from '../define/publish.js';
import type { ElementOf, Like, With } from '../typing/kind.js';
import type { Methods, Own, Signature, SomeResult } from '../typing/signature.js';
import { functorClass, type Functor } from './functor.js';
import { unary } from './shapes.js';

export interface Chaining extends Signature {
  readonly method: <T, U extends Like<T, unknown>>(
    this: T,
    f: (element: ElementOf<T>) => U,
  ) => With<T, ElementOf<U>, U>;
  readonly pure: <T extends this['self'], U extends Like<T, unknown>>(
    container: T,
    f: (element: ElementOf<T>) => U,
  ) => With<T, ElementOf<U>, U>;
  readonly instance: (
    f: (element: ElementOf<this['self']>) => With<this['self'], SomeResult>,
  ) => With<this['self'], SomeResult>;
}

type Nested<T> = T & Like<T, Like<T, unknown>>;

export interface Joining extends Signature {
  readonly method: <T>(this: Nested<T>) => With<T, ElementOf<ElementOf<T>>, ElementOf<T>>;
  readonly pure: <T extends this['self']>(nested: Nested<T>) => With<T, ElementOf<ElementOf<T>>, ElementOf<T>>;
  readonly instance: () => unknown;
}

export interface ChainSignatures {
  chain: Chaining;
  join: Joining;
}

export const chainClass = defineClass<ChainSignatures>('Chain', [functorClass], {
  chain: { takes: [aFunction], alias: 'chain' },
  join: unary(
    ({ chain }) =>
      (self) =>
        chain(self, (inner: unknown) => inner),
  ),
});

/** Functors that can be flattened. */
export interface Chain extends Functor, Methods<ChainSignatures> {}
export const Chain = /* @__PURE__ */ publish<ChainSignatures, Own<Chain, Functor>>(chainClass);
