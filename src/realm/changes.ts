// Properties that are planned first, so that all of them are defined or none.
import { $TypeError, getOwnPropertyDescriptor, isExtensible } from './reflect.js';

/** A property to define. `label` names the target in an error. */
export type Change = readonly [label: string, target: object, key: PropertyKey, value: unknown, enumerable?: boolean];

/** Throws unless every change can be made, so that the caller makes all of them or none. */
export function assertChangeable(changes: readonly Change[], advice: string): void {
  for (const [label, target, key] of changes) {
    if (!(getOwnPropertyDescriptor(target, key)?.configurable ?? isExtensible(target))) {
      throw new $TypeError(`Cannot change ${String(key)} on ${label}, which is frozen or locked. ${advice}`);
    }
  }
}
