// The rules for the names that users give.
import { fail } from '../core/errors.js';

export const aName = (name: unknown, caller: string, role: string): string =>
  typeof name === 'string' && name ? name : fail(caller, `a non-empty string as ${role}`, name);

/** Throws a TypeError that lists the names, if there are any. */
export function refuseNames(problem: string, names: readonly PropertyKey[]): void {
  if (names.length) throw new TypeError(`${problem}: ${names.map(String).join(', ')}`);
}

export const repeated = <A>(items: readonly A[]): A[] => items.filter((item, index) => items.indexOf(item) < index);
