// Finds a constant method, such as `empty` or `pure`, which a type representative may hold as well as a value.
import { functionPrototype } from '../realm/intrinsics.js';
import { getOwnPropertyDescriptor } from '../realm/reflect.js';
import type { Method } from './class.js';
import { isForeign } from './foreign.js';
import { dispatcher, externalImplementation, findImplementation, instancesOfBuiltInClasses } from './lookup.js';
import { keyedMethodOf, receiverFirst } from './lookup.js';
import { basicNativeOfClass } from './natives.js';
import { getProperty, isFunction, TYPE, type Implementation } from './type-info.js';

/** The constant method that a representative or a value carries, or that a user gave to its built-in class. */
export function keyedConstantOf(holder: unknown, key: symbol): unknown {
  if (!isFunction(holder)) return keyedMethodOf(holder, key);
  // A constructor is also a function, but it must not answer with what a shim gave to functions.
  const found = getProperty(holder, TYPE) && getProperty(holder, key);
  return (
    (found !== getProperty(functionPrototype, key) && found) || instancesOfBuiltInClasses?.typeOf(holder)?.statics[key]
  );
}

/** Takes every function to be a representative. */
export function findConstantOnType(method: Method, holder: unknown): Implementation | undefined {
  if (!isFunction(holder)) return findImplementation(method, holder);
  const found = keyedConstantOf(holder, method.key);
  if (found) return receiverFirst(found, method);
  const type = isForeign(method.fantasyLandKey, holder) ? 'FantasyLand' : basicNativeOfClass(holder);
  return externalImplementation(type, method);
}

/** A class, a built-in constructor and a data constructor all have a `prototype` that cannot be reassigned. */
const isConstructor = (value: unknown): boolean =>
  isFunction(value) && (!!getProperty(value, TYPE) || getOwnPropertyDescriptor(value, 'prototype')?.writable === false);

/** Takes a function that represents nothing to be a value of Function. */
export const findConstantOnTypeOrValue = (method: Method, holder: unknown): Implementation | undefined =>
  findConstantOnType(method, holder) ?? (isConstructor(holder) ? undefined : findImplementation(method, holder));

export const constantDispatcher = (method: Method, caller?: string): Implementation =>
  dispatcher(method, caller, findConstantOnTypeOrValue);
