import { $TypeError, defineProperty, getOwnPropertyDescriptor, isExtensible } from './reflect.js';

/** A property to define. `label` names the target in an error. */
export type Change = readonly [label: string, target: object, key: PropertyKey, value: unknown, enumerable?: boolean];

export type Put = (target: object, key: PropertyKey, value: unknown) => unknown;

/** Defines a property with the attributes of a built-in method. */
export const define = (target: object, key: PropertyKey, value: unknown, enumerable = false): boolean =>
  defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

/** Throws unless every change can be made, so that the caller makes all of them or none. */
export function assertChangeable(changes: readonly Change[], advice: string): void {
  for (const [label, target, key] of changes) {
    if (!(getOwnPropertyDescriptor(target, key)?.configurable ?? isExtensible(target))) {
      throw new $TypeError(`Cannot change ${String(key)} on ${label}, which is frozen or locked. ${advice}`);
    }
  }
}

/** Adds an ordinary property to a new record. An inherited key, such as `__proto__`, cannot simply be assigned. */
export function addProperty(record: object, key: PropertyKey, value: unknown): void {
  if (key in record) define(record, key, value, true);
  else (record as Record<PropertyKey, unknown>)[key] = value;
}
