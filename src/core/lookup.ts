// Finds the implementation of a method for any value, whether or not anything is installed.
import { isArray } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import type { Check } from './checks.js';
import type { Given, Instances, Method, Outsider } from './class.js';
import { fail, settle } from './errors.js';
import { callCurried } from './method.js';
import { nativeOf, unbox } from './natives.js';
import { isFunction, read, variantOf, type Implementation, type TypeRecord } from './records.js';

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

/** An array has `fantasy-land/ap` once `ap` is installed, but is still an array. */
export const isForeign = (alias: string | undefined, value: unknown): boolean =>
  !!alias && !isArray(value) && isFunction(read(value, `fantasy-land/${alias}`));

export const outsiderOf = (alias: string | undefined, value: unknown): Outsider | undefined =>
  isForeign(alias, value) ? 'FantasyLand' : nativeOf(unbox(value));

export const noInstance = (caller: string, className: string, value: unknown): never =>
  fail(caller, `an instance of ${className}`, value);

/** Calls an outsider's implementation of a method, with the checks that the method makes. */
export function callOutsider(outsider: Outsider, own: Given, name: string, takes: readonly Check[], args: unknown[]) {
  // Another library's values are its own to check.
  const type = { name: outsider, has: (value: unknown) => outsider === 'FantasyLand' || nativeOf(value) === outsider };
  args[0] = unbox(args[0]);
  for (let i = 0; i < takes.length; i++) args[i + 1] = takes[i](args[i + 1], name, type);
  return settle(name, apply(own[name], undefined, args) as unknown);
}

export function implementationFor(
  { given }: Instances,
  { name, takes }: Method,
  outsider: Outsider | undefined,
): Implementation | undefined {
  const own = given[outsider!];
  return own && ((...args) => callOutsider(outsider!, own, name, takes, args));
}

export function findMethod(instances: Instances, method: Method, value: unknown): Implementation | undefined {
  const found = methodOf(value, method.key);
  return found
    ? receiverFirst(found, method)
    : implementationFor(instances, method, outsiderOf(instances.aliased?.alias, value));
}

/**
 * A method as a function of its receiver and arguments. `caller` is named if the receiver has no instance, so a
 * derived method reports the superclass that it lacks.
 */
export const dispatcher =
  (instances: Instances, name: string, caller = name, find = findMethod): Implementation =>
  (...args) =>
    apply(
      find(instances, instances.spec.methods[name], args[0]) ?? noInstance(caller, instances.spec.name, args[0]),
      undefined,
      args,
    );

/** Calls a value's Fantasy Land method. */
export const viaAlias =
  (alias: string): Implementation =>
  (self, ...args) =>
    apply(
      (read(self, `fantasy-land/${alias}`) as Function | undefined) ?? fail(alias, 'a Fantasy Land value', self),
      self,
      args,
    );
