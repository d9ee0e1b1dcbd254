// Finds a constant method, such as `empty` or `pure`, which a type representative may hold as well as a value.
import { functionPrototype } from '../realm/intrinsics.js';
import { getOwnPropertyDescriptor } from '../realm/reflect.js';
import type { Instances, Method } from './class.js';
import { dispatcher, findMethod, implementationFor, isForeign, lent, methodOf, receiverFirst } from './lookup.js';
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
export function findOnType(instances: Instances, method: Method, holder: unknown): Implementation | undefined {
  if (!isFunction(holder)) return findMethod(instances, method, holder);
  const found = constantOf(holder, method.key);
  return found
    ? receiverFirst(found, method)
    : implementationFor(
        instances,
        method,
        isForeign(instances.aliased?.alias, holder) ? 'FantasyLand' : nativeRepresentedBy(holder),
      );
}

/** A class, a built-in constructor and a data constructor all have a `prototype` that cannot be reassigned. */
const isConstructor = (value: unknown): boolean =>
  isFunction(value) && (!!read(value, TYPE) || getOwnPropertyDescriptor(value, 'prototype')?.writable === false);

/** Takes a function that represents nothing to be a value of Function. */
const findConstant = (instances: Instances, method: Method, holder: unknown): Implementation | undefined =>
  findOnType(instances, method, holder) ?? (isConstructor(holder) ? undefined : findMethod(instances, method, holder));

export const constantDispatcher = (instances: Instances, name: string, caller = name): Implementation =>
  dispatcher(instances, name, caller, findConstant);
