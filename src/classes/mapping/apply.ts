import { createMethod, defineClass, methodWithDefault, type Method } from '../../core/class.js';
import { throwIfRefused, wrongType, type Refusal } from '../../core/errors.js';
import { requireImplementation } from '../../core/lookup.js';
import type { Callback } from '../../core/type-info.js';
import { mapArray, pushAll } from '../../realm/arrays.js';
import { promiseThen, toPromise } from '../../realm/intrinsics.js';
import type { ElementOf, InputOf, Like, With } from '../../type-level/kind.js';
import type { Methods, Own, Signature, SomeResult } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { flippedMethod, OPERAND } from '../shared/method-helpers.js';
import { map, type Functor } from './functor.js';

type Functions<T> = Like<T, (element: ElementOf<T>) => unknown>;
type Arguments<T> = Like<T, InputOf<ElementOf<T>>>;

export interface Applying extends Signature {
  readonly method: <T, U extends Functions<T>>(this: T, fns: U) => With<T, ElementOf<ElementOf<U>>, U>;
  readonly pure: <T extends this['self'], U extends Functions<T>>(
    values: T,
    fns: U,
  ) => With<T, ElementOf<ElementOf<U>>, U>;
  readonly instance: (
    fns: With<this['self'], (element: ElementOf<this['self']>) => SomeResult>,
  ) => With<this['self'], SomeResult>;
}

export interface ApplyingTo extends Signature {
  readonly method: <T, U extends Arguments<T>>(
    this: T & Like<T, Function>,
    values: U,
  ) => With<T, ElementOf<ElementOf<T>>, U>;
  readonly pure: <T extends this['self'], U extends Arguments<T>>(
    fns: T & Like<T, Function>,
    values: U,
  ) => With<T, ElementOf<ElementOf<T>>, U>;
  readonly instance: (values: this['self']) => Like<this['self'], unknown>;
}

export interface Keeping extends Signature {
  readonly method: <T, U extends Like<T, unknown>>(this: T, other: U) => With<T, ElementOf<U>, U>;
  readonly pure: <T extends this['self'], U extends Like<T, unknown>>(first: T, other: U) => With<T, ElementOf<U>, U>;
  readonly instance: (other: With<this['self'], SomeResult>) => With<this['self'], SomeResult>;
}

export interface Discarding extends Signature {
  readonly method: <T, U extends Like<T, unknown>>(this: T, other: U) => With<T, ElementOf<T>, U>;
  readonly pure: <T extends this['self'], U extends Like<T, unknown>>(first: T, other: U) => With<T, ElementOf<T>, U>;
  readonly instance: (other: With<this['self'], SomeResult>) => this['self'];
}

export interface ApplySignatures {
  /** `ap :: f a ~> f (a -> b) -> f b` Calls each function in the argument on each value in the receiver. */
  ap: Applying;
  /** `apTo :: f (a -> b) ~> f a -> f b` Calls each function in the receiver on each value in the argument. */
  apTo: ApplyingTo;
  /**
   * `keep :: f a ~> f b -> f b`
   * Pairs each value in the receiver with each value in the argument, and keeps only the values of the argument.
   */
  keep: Keeping;
  /**
   * `discard :: f a ~> f b -> f a`
   * Pairs each value in the receiver with each value in the argument, and keeps only the values of the receiver.
   */
  discard: Discarding;
}

/** Containers whose functions can be called on the values in another container of the same type. */
export interface Apply extends Functor, Methods<ApplySignatures> {}

/** What `ap` gives in place of a result, when a container holds something other than a function. */
export const notAFunction = (element: unknown): Refusal => wrongType('a container of functions', element);

const checkFunction = (f: unknown): Callback =>
  (typeof f === 'function' ? f : throwIfRefused('ap', notAFunction(f))) as Callback;

function apArray(xs: readonly unknown[], fns: readonly unknown[]): unknown {
  const results: unknown[] = [];
  for (let i = 0, { length } = fns; i < length; i++) {
    const f = fns[i];
    if (typeof f !== 'function') return notAFunction(f);
    pushAll(results, mapArray(xs, f as Callback));
  }
  return results;
}

/** A thenable as a Promise, whose rejection is not reported as unhandled while an earlier one is still awaited. */
export function markHandled(thenable: unknown): Promise<unknown> {
  const promise = toPromise(thenable);
  promiseThen(promise, undefined, () => {});
  return promise;
}

function apPromise(value: unknown, fn: unknown): unknown {
  const promise = markHandled(value);
  return promiseThen(toPromise(fn), (f) => promiseThen(promise, checkFunction(f)));
}

const apFunction = (getValue: Callback, getFunction: Callback) => (input: unknown) =>
  checkFunction(getFunction(input))(getValue(input));

export const ap = /* @__PURE__ */ createMethod('Apply', 'ap', {
  takes: OPERAND,
  alias: 'ap',
  forNatives: { Array: apArray, Function: apFunction, Promise: apPromise },
});

export const apTo = /* @__PURE__ */ flippedMethod('apTo', ap);

/** Combines the receiver and then the argument, and picks one of each pair of their elements. */
const pickingMethod = (name: string, pick: (mine: unknown) => (theirs: unknown) => unknown): Method =>
  methodWithDefault(name, [ap, map], {
    takes: OPERAND,
    derive: (own) => (self, other) => own.ap(other, (own.map ?? requireImplementation(map, self, name))(self, pick)),
  });

export const keep = /* @__PURE__ */ pickingMethod('keep', () => (theirs) => theirs);

export const discard = /* @__PURE__ */ pickingMethod('discard', (mine) => () => mine);

export const applyClass = /* @__PURE__ */ defineClass('Apply', ['Functor'], [ap, apTo, keep, discard]);

export const Apply = /* @__PURE__ */ classObject<ApplySignatures, Own<Apply, Functor>>(applyClass);
