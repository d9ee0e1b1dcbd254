// Reads and makes records, Maps and Sets with captured built-ins.
import { forEach, push } from './arrays.js';
import { $Array, $Map, $Set, isEnumerable, mapForEach, mapGet, mapSet, setAdd, setForEach } from './intrinsics.js';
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

export const forEachEntry = <K, V>(map: ReadonlyMap<K, V> | object, visit: (value: V, key: K) => void): void =>
  visitAll($Map, mapForEach, map, visit as Visit);

export const forEachMember = (set: unknown, visit: Visit): void => visitAll($Set, setForEach, set, visit);

export function entriesOf<K, V>(map: ReadonlyMap<K, V> | object): [K, V][] {
  const entries: [K, V][] = [];
  forEachEntry(map, (value, key) => push(entries, [key, value]));
  return entries;
}

export function membersOf(set: unknown): unknown[] {
  const members: unknown[] = [];
  forEachMember(set, (member) => push(members, member));
  return members;
}

/** What the Map has under the key, which is made if it is not there. */
export function lookUp<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  const known = mapGet(map, key);
  if (known !== undefined) return known;
  const value = make();
  mapSet(map, key, value);
  return value;
}

export const addUnder = <Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): Item[] =>
  push(
    lookUp(map, key, () => []),
    item,
  );

export function mapFrom(entries: readonly (readonly unknown[])[]): Map<unknown, unknown> {
  const map = new $Map();
  forEach(entries, (entry) => mapSet(map, entry[0], entry[1]));
  return map;
}

export function setFrom(members: readonly unknown[]): Set<unknown> {
  const set = new $Set();
  for (let i = 0; i < members.length; i++) setAdd(set, members[i]);
  return set;
}
