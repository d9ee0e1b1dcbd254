import type { EitherKind } from '../../constructors/either.js';
import type { MaybeKind } from '../../constructors/maybe.js';
import { aFunction } from '../../core/checks.js';
import { createMethod, defineClass, methodWithDefault } from '../../core/class.js';
import { adviceInPlaceOf, throwIfRefused, wrongType, type Refusal } from '../../core/errors.js';
import { countsAs } from '../../core/natives.js';
import type { Callback } from '../../core/type-info.js';
import { $Array, isArray, promiseThen, toPromise } from '../../realm/intrinsics.js';
import type { ElementOf, Like, UseDo, With } from '../../type-level/kind.js';
import type { Methods, Own, Signature, SomeResult } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { identity } from '../shared/method-helpers.js';
import type { Functor } from './functor.js';

type IfShortCircuiting<T, Then> = [T] extends [{ readonly ' whole': MaybeKind | EitherKind }] ? Then : never;

export interface Chaining extends Signature {
  readonly method: <T, U extends Like<T, unknown>>(
    this: T,
    f: (element: ElementOf<T>) => U | IfShortCircuiting<T, UseDo>,
  ) => With<T, ElementOf<U>, U>;
  readonly pure: <T extends this['self'], U extends Like<T, unknown>>(
    container: T,
    f: (element: ElementOf<T>) => U | IfShortCircuiting<T, UseDo>,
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
  /**
   * `chain :: m a ~> (a -> m b) -> m b`
   * Maps each element to a container of the same type, and flattens the result, as `flatMap` does.
   */
  chain: Chaining;
  /** `join :: m (m a) ~> () -> m a` Flattens a container of containers by one level. */
  join: Joining;
}

/** Containers that can be mapped and flattened in one step, as with `flatMap`. */
export interface Chain extends Functor, Methods<ChainSignatures> {}

/** What `chain` gives in place of a result, when its function returns a value of another type. */
export const wrongChainResult = (typeName: string, result: unknown): Refusal =>
  wrongType(`an inner value of type ${typeName}`, result, adviceInPlaceOf(typeName, result));

/** Checks the result of a function that runs after `chain` has returned. */
const checkChainResult = (native: string, result: unknown): unknown =>
  countsAs(native, result) ? result : throwIfRefused('chain', wrongChainResult(native, result));

function chainArray(xs: readonly unknown[], f: Callback): unknown {
  const { length } = xs;
  // Starting with room for one result each saves most of the copying that growth takes.
  const results = new $Array<unknown>(length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    const part = f(xs[i]);
    if (!isArray(part)) return wrongChainResult('Array', part);
    for (let j = 0; j < part.length; j++) results[count++] = part[j];
  }
  results.length = count;
  return results;
}

const chainFunction = (getValue: Callback, f: Callback) => (input: unknown) =>
  (checkChainResult('Function', f(getValue(input))) as Callback)(input);

const chainPromise = (promise: unknown, f: Callback) =>
  promiseThen(toPromise(promise), (value) => checkChainResult('Promise', f(value)));

export const chain = /* @__PURE__ */ createMethod('Chain', 'chain', {
  takes: [aFunction],
  alias: 'chain',
  forNatives: { Array: chainArray, Function: chainFunction, Promise: chainPromise },
});

export const join = /* @__PURE__ */ methodWithDefault('join', [chain], {
  takes: [],
  derive: (own) => (self) => own.chain(self, identity),
});

export const chainClass = /* @__PURE__ */ defineClass('Chain', ['Functor'], [chain, join]);

export const Chain = /* @__PURE__ */ classObject<ChainSignatures, Own<Chain, Functor>>(chainClass);
