// Maps records and Maps.
import type { Callback, Table } from '../../core/type-info.js';
import { forEachEntry } from '../../realm/collections.js';
import { $Map, mapSet, stringKeysOf, symbolKeysOf } from '../../realm/intrinsics.js';

function mapUnder(keys: readonly PropertyKey[], record: Table, f: Callback): void {
  for (let i = 0; i < keys.length; i++) record[keys[i]] = f(record[keys[i]]);
}

/** A spread defines its keys, so `__proto__` stays data, and it copies only those that are enumerable. */
export function mapRecord(record: object, f: Callback): object {
  const result: Table = { ...record };
  mapUnder(stringKeysOf(result), result, f);
  mapUnder(symbolKeysOf(result), result, f);
  return result;
}

/** As with an array, `f` is not called on what it adds. */
export function mapMap(map: ReadonlyMap<unknown, unknown>, f: Callback): object {
  const result = new $Map();
  let { size } = map;
  forEachEntry(map, (value, key) => {
    if (size > 0) mapSet(result, key, f(value));
    size--;
  });
  return result;
}
