// Maps and filters records and Maps. No shim installs these, so they need no captured built-ins.
import type { Callback, Table } from '../../core/records.js';
import { entriesOf } from '../../realm/collections.js';

/** What a function gives to leave an element out. */
export const OMIT = {};

/** A spread defines its keys, so `__proto__` stays data. */
export function rebuildRecord(record: object, f: Callback): object {
  const result: Table = { ...record };
  for (const key of Reflect.ownKeys(result)) {
    result[key] = f(result[key]);
    if (result[key] === OMIT) delete result[key];
  }
  return result;
}

export function rebuildMap(map: object, f: Callback): object {
  const result = new Map();
  for (const [key, old] of entriesOf(map)) {
    const value = f(old);
    if (value !== OMIT) result.set(key, value);
  }
  return result;
}
