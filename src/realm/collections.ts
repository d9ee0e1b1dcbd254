// Reads and makes records, Maps and Sets with captured built-ins.
import { forEach, push } from './arrays.js';
import { $Array, $Map, $Set, isEnumerable, mapForEach, mapSet, setAdd, setForEach } from './intrinsics.js';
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

/** A subclass or a Proxy may keep its entries elsewhere, as Immer's and Vue's do. It then has a `forEach` of its own. */
function visitAll(Class: Function, captured: typeof mapForEach, collection: unknown, visit: Visit): void {
  const own = collection as Map<unknown, unknown>;
  if (own.forEach === Class.prototype.forEach) captured(own, visit);
  else own.forEach(visit);
}

export const forEachEntry = (map: unknown, visit: Visit): void => visitAll($Map, mapForEach, map, visit);

export const forEachMember = (set: unknown, visit: Visit): void => visitAll($Set, setForEach, set, visit);

export function entriesOf(map: unknown): [unknown, unknown][] {
  const entries: [unknown, unknown][] = [];
  forEachEntry(map, (value, key) => push(entries, [key, value]));
  return entries;
}

export function membersOf(set: unknown): unknown[] {
  const members: unknown[] = [];
  forEachMember(set, (member) => push(members, member));
  return members;
}

export function mapFrom(entries: readonly (readonly unknown[])[]): Map<unknown, unknown> {
  const map = new $Map();
  forEach(entries, (entry) => mapSet(map, entry[0], entry[1]));
  return map;
}

export function setFrom(members: readonly unknown[]): Set<unknown> {
  const set = new $Set();
  forEach(members, (member) => setAdd(set, member));
  return set;
}
