// Maps records and Maps. No shim installs these, so they need no captured built-ins.
import type { Callback, Table } from '../../core/records.js';
import { keysOf } from '../../realm/collections.js';

/** A spread defines its keys, so `__proto__` stays data. */
export function mapRecord(record: object, f: Callback): object {
  const result: Table = { ...record };
  for (const key of keysOf(result)) result[key] = f(result[key]);
  return result;
}

/** As with an array, `f` is not called on what it adds. */
export function mapMap(map: ReadonlyMap<unknown, unknown>, f: Callback): object {
  const result = new Map();
  const { size } = map;
  map.forEach((value, key) => result.size < size && result.set(key, f(value)));
  return result;
}
