// Finds a constant method, such as `empty` or `pure`, which a type representative may hold as well as a value.
import { functionPrototype } from '../realm/intrinsics.js';
import { getOwnPropertyDescriptor } from '../realm/reflect.js';
import type { Method } from './class.js';
import { isForeign } from './foreign.js';
import { checkedFor, dispatcher, findMethod, lent, methodOf, receiverFirst } from './lookup.js';
import { nativeRepresentedBy } from './natives.js';
import { isFunction, read, TYPE, type Implementation } from './records.js';

/** The constant method that a representative or a value carries, or that a user has lent to it. */
export function constantOf(holder: unknown, key: symbol): unknown {
  if (!isFunction(holder)) return methodOf(holder, key);
  // A constructor is also a function, but it must not answer with what a shim gave to functions.
  const found = read(holder, TYPE) && read(holder, key);
  return (found !== read(functionPrototype, key) && found) || lent.typeOf?.(holder)?.statics[key];
}

/** Takes every function to be a representative. */
export function findOnType(method: Method, holder: unknown): Implementation | undefined {
  if (!isFunction(holder)) return findMethod(method, holder);
  const found = constantOf(holder, method.key);
  if (found) return receiverFirst(found, method);
  return checkedFor(isForeign(method.knownBy, holder) ? 'FantasyLand' : nativeRepresentedBy(holder), method);
}

/** A class, a built-in constructor and a data constructor all have a `prototype` that cannot be reassigned. */
const isConstructor = (value: unknown): boolean =>
  isFunction(value) && (!!read(value, TYPE) || getOwnPropertyDescriptor(value, 'prototype')?.writable === false);

/** Takes a function that represents nothing to be a value of Function. */
export const findConstant = (method: Method, holder: unknown): Implementation | undefined =>
  findOnType(method, holder) ?? (isConstructor(holder) ? undefined : findMethod(method, holder));

export const constantDispatcher = (method: Method, caller?: string): Implementation =>
  dispatcher(method, caller, findConstant);
