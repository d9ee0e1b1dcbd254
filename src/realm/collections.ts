// Reads records, Maps and Sets with captured built-ins.
import { foldArray, push } from './arrays.js';
import { isEnumerable, mapForEach, setForEach, stringKeysOf, symbolKeysOf } from './intrinsics.js';

type Visit = (value: unknown, key: unknown) => void;

/** Own enumerable keys, with the symbols last. */
export const keysOf = (object: object): PropertyKey[] =>
  foldArray(symbolKeysOf(object), stringKeysOf(object) as PropertyKey[], (keys, key) =>
    isEnumerable(object, key) ? push(keys, key) : keys,
  );

/** Stores such as Vue and MobX hand out stand-ins for a Map or a Set, which only their own `forEach` can read. */
function visitAll(forEach: typeof mapForEach, collection: unknown, visit: Visit): void {
  try {
    forEach(collection, visit);
  } catch {
    (collection as Map<unknown, unknown>).forEach(visit);
  }
}

export function entriesOf(map: unknown): unknown[][] {
  const entries: unknown[][] = [];
  visitAll(mapForEach, map, (value, key) => push(entries, [key, value]));
  return entries;
}

export function membersOf(set: unknown): unknown[] {
  const members: unknown[] = [];
  visitAll(setForEach, set, (member) => push(members, member));
  return members;
}
