// What the built-in containers have in common.
import { applicativeClass } from '../classes/applicative.js';
import { applyClass } from '../classes/apply.js';
import { chainClass } from '../classes/chain.js';
import { functorClass } from '../classes/functor.js';
import { monadClass } from '../classes/monad.js';
import { pointedClass } from '../classes/pointed.js';
import type { Check } from '../core/checks.js';
import { wrongType, type Refusal } from '../core/errors.js';
import { instance, type Given } from '../core/instance.js';
import { callCurried, curry, named, toMethod } from '../core/method.js';
import type { Implementation, TypeRecord } from '../core/records.js';
import { concatArrays } from '../realm/arrays.js';
import { define } from '../realm/define.js';

export type Callback = (element: unknown) => unknown;

/** Monad and the classes above it, from `map`, `pure`, `ap` and `chain`. */
export function monadInstances<T>(type: TypeRecord, given: Given<T>): void {
  for (const spec of [functorClass, pointedClass, applyClass, applicativeClass, chainClass, monadClass]) {
    instance(type, spec, given);
  }
}

/** What `chain` needs from its function. */
export const chained = (type: TypeRecord, result: unknown): unknown =>
  type.has(result) ? result : wrongType(`an inner value of type ${type.name}`, result);

/** What `ap` gives in place of a result, when a container holds something other than a function. */
export const notAFunction = (element: unknown): Refusal => wrongType('a container of functions', element);

/** Adds a method of the type's own, and its twin on the representative, which takes the value last. */
export function ownMethod<T>(type: TypeRecord, name: string, takes: readonly Check[], body: Given<T>[string]): void {
  const arity = takes.length;
  const method = toMethod(type, { name, takes }, body as Implementation);
  const valueLast = (...args: unknown[]) => callCurried(method, arity, concatArrays([args[arity]], args));
  define(type.prototype, name, method);
  define(type.representative, name, named(name, 1, curry(valueLast, arity + 1) as Function));
}
