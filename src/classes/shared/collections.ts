// Maps records and Maps. No shim installs these, so they need no captured built-ins.
import type { Callback, Table } from '../../core/records.js';

/** A spread defines its keys, so `__proto__` stays data. */
export function mapRecord(record: object, f: Callback): object {
  const result: Table = { ...record };
  // V8 gives these two lists several times as fast as it gives `Reflect.ownKeys`.
  for (const key of [...Object.keys(result), ...Object.getOwnPropertySymbols(result)]) result[key] = f(result[key]);
  return result;
}

/** As with an array, `f` is not called on what it adds. */
export function mapMap(map: ReadonlyMap<unknown, unknown>, f: Callback): object {
  const result = new Map();
  const { size } = map;
  map.forEach((value, key) => result.size < size && result.set(key, f(value)));
  return result;
}
