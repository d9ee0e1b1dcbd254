import { defineProperty } from './reflect.js';

export type Definer = (target: object, key: PropertyKey, value: unknown) => unknown;

/** Defines a property with the attributes of a built-in method. */
export const defineValue = (target: object, key: PropertyKey, value: unknown, enumerable = false): boolean =>
  defineProperty(target, key, { value, enumerable, writable: true, configurable: true });

/** Adds an ordinary property to a new record. An inherited key, such as `__proto__`, cannot simply be assigned. */
export function addProperty(record: object, key: PropertyKey, value: unknown): void {
  if (key in record) defineValue(record, key, value, true);
  else (record as Record<PropertyKey, unknown>)[key] = value;
}
