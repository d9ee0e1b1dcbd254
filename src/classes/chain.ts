import { aFunction } from '../core/checks.js';
import { defineClass, derived, method } from '../core/class.js';
import { settle, wrongType, type Refusal } from '../core/errors.js';
import { isOf } from '../core/natives.js';
import type { Callback } from '../core/records.js';
import { publish } from '../instances/publish.js';
import { $Array, isArray, promiseThen, toPromise } from '../realm/intrinsics.js';
import type { Class } from '../typing/class.js';
import type { ElementOf, Like, With } from '../typing/kind.js';
import type { Methods, Own, Signature, SomeResult } from '../typing/signature.js';
import type { Functor } from './functor.js';
import { identity } from './shared/shapes.js';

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
  /** `chain :: m a ~> (a -> m b) -> m b` Maps each element to a container, and flattens the result. */
  chain: Chaining;
  /** `join :: m (m a) ~> () -> m a` Flattens one level. */
  join: Joining;
}

/** Functors that can be flattened. */
export interface Chain extends Functor, Methods<ChainSignatures> {}

/** What `chain` gives in place of a result, when its function returns a value of another type. */
export const notInner = (typeName: string, result: unknown): Refusal =>
  wrongType(`an inner value of type ${typeName}`, result);

/** Checks the result of a function that runs after `chain` has returned. */
const inner = (native: string, result: unknown): unknown =>
  isOf(native, result) ? result : settle('chain', notInner(native, result));

function chainArray(xs: readonly unknown[], f: Callback): unknown {
  const { length } = xs;
  // Starting with room for one result each saves most of the copying that growth takes.
  const results = new $Array<unknown>(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    const part = f(xs[i]);
    if (!isArray(part)) return notInner('Array', part);
    for (let j = 0; j < part.length; j++) results[count++] = part[j];
  }
  results.length = count;
  return results;
}

const chainFunction = (getValue: Callback, f: Callback) => (input: unknown) =>
  (inner('Function', f(getValue(input))) as Callback)(input);

const chainPromise = (promise: unknown, f: Callback) =>
  promiseThen(toPromise(promise), (value) => inner('Promise', f(value)));

export const chain = /* @__PURE__ */ method('Chain', 'chain', {
  takes: [aFunction],
  alias: 'chain',
  given: { Array: chainArray, Function: chainFunction, Promise: chainPromise },
});

export const join = /* @__PURE__ */ derived('join', [chain], {
  takes: [],
  derive: (own) => (self) => own.chain(self, identity),
});

export const chainClass = /* @__PURE__ */ defineClass('Chain', ['Functor'], [chain, join]);

export const Chain: Class<ChainSignatures, Own<Chain, Functor>> = /* @__PURE__ */ publish('Chain', false, chainClass);
