// Finds the implementation of a method for any value, whether or not anything is installed.
import { isArray } from '../realm/intrinsics.js';
import type { Method, Outsider } from './class.js';
import { fail, settle } from './errors.js';
import { isForeign } from './foreign.js';
import { callCurried } from './method.js';
import { isOf, isThenable, nativeOf, unbox } from './natives.js';
import { type Checkable, type Implementation, read, type TypeRecord, variantOf } from './records.js';

/**
 * The instances that users have given to classes of the language, which are kept here so that no such class changes.
 * It is empty until there is one, so that code which defines none does not carry the search.
 */
export const lent: {
  methodOf?: (value: unknown, key: symbol) => unknown;
  typeOf?: (representative: unknown) => TypeRecord | undefined;
} = {};

/** The method that a value carries, or that a user has lent to its class. What a shim has installed plays no part. */
export const methodOf = (value: unknown, key: symbol): unknown =>
  ((variantOf(value) || (typeof value === 'object' && !isArray(value))) && read(value, key)) ||
  lent.methodOf?.(value, key);

/** A method under its key, as a function that takes its receiver first. */
export const receiverFirst =
  (found: unknown, { takes }: Method): Implementation =>
  (...args) =>
    callCurried(found, takes.length, args);

/** An outsider's implementation of a method, with the checks that the method makes. */
export function checkedOn(type: Checkable, { name, takes, given }: Method): Implementation | undefined {
  const implementation = given[type.name as Outsider];
  const checkFirst = takes[0];
  const checkSecond = takes[1];
  return (
    implementation &&
    ((self, first, second) =>
      settle(name, implementation(unbox(self), checkFirst?.(first, name, type), checkSecond?.(second, name, type))))
  );
}

/** Another library's values are its own to check. */
export const checkedFor = (name: Outsider | undefined, method: Method): Implementation | undefined =>
  checkedOn({ name: name!, has: (value) => name === 'FantasyLand' || isOf(name!, value) }, method);

export const outsiderOf = (knownBy: string | undefined, value: unknown): Outsider | undefined =>
  isForeign(knownBy, value) ? 'FantasyLand' : (nativeOf(value) ?? nativeOf(unbox(value)));

/** A value's implementation of a method. A loop finds it once, and calls it for each value of that type. */
export function findMethod(method: Method, value: unknown): Implementation | undefined {
  const found = methodOf(value, method.key);
  if (found) return receiverFirst(found, method);
  const checked = checkedFor(outsiderOf(method.knownBy, value), method);
  return !checked && isThenable(value) ? checkedFor('Promise', method) : checked;
}

/** `caller` is named if the value has no instance, so a derived method reports the superclass that it lacks. */
export const methodFor = (method: Method, value: unknown, caller = method.name, find = findMethod): Implementation =>
  find(method, value) ?? fail(caller, `an instance of ${method.className}`, value);

/** A method as a function of its receiver and arguments. */
export const dispatcher =
  (method: Method, caller?: string, find?: typeof findMethod): Implementation =>
  (self, first, second) =>
    methodFor(method, self, caller, find)(self, first, second);
