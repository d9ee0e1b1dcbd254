// Reads records, Maps and Sets with captured built-ins.
import { push } from './arrays.js';
import { $Array, $Map, $Set, getPrototypeOf, isEnumerable, mapForEach, setForEach } from './intrinsics.js';
import { stringKeysOf, symbolKeysOf } from './intrinsics.js';

type Visit = (value: unknown, key: unknown) => void;

/** Own enumerable keys, with the symbols last. */
export function keysOf(object: object): PropertyKey[] {
  const keys: PropertyKey[] = stringKeysOf(object);
  const symbols = symbolKeysOf(object);
  for (let i = 0; i < symbols.length; i++) if (isEnumerable(object, symbols[i])) push(keys, symbols[i]);
  return keys;
}

export function valuesAt(object: object, keys: readonly PropertyKey[]): unknown[] {
  const values = new $Array<unknown>(keys.length);
  for (let i = 0; i < keys.length; i++) values[i] = (object as Record<PropertyKey, unknown>)[keys[i]];
  return values;
}

/** A subclass may keep its entries elsewhere, as Immer's drafts do, so it is read through its own `forEach`. */
function visitAll(Class: Function, forEach: typeof mapForEach, collection: unknown, visit: Visit): void {
  try {
    if (getPrototypeOf(collection as object) === Class.prototype) return forEach(collection, visit);
  } catch {
    // It is a Proxy, as Vue's are.
  }
  (collection as Map<unknown, unknown>).forEach(visit);
}

export function entriesOf(map: unknown): [unknown, unknown][] {
  const entries: [unknown, unknown][] = [];
  visitAll($Map, mapForEach, map, (value, key) => push(entries, [key, value]));
  return entries;
}

export function membersOf(set: unknown): unknown[] {
  const members: unknown[] = [];
  visitAll($Set, setForEach, set, (member) => push(members, member));
  return members;
}
