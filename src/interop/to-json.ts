// Writes data values as JSON. docs/json.md gives the format.
import { fail } from '../core/errors.js';
import { dateTime, isRecord, unbox } from '../core/native-types.js';
import { read, variantOf, type Table, type TypeRecord } from '../core/records.js';
import { foldArray, mapArray } from '../realm/arrays.js';
import { $Map, create, isArray, isFinite, mapGet, mapSet, ownKeys } from '../realm/intrinsics.js';

export const MARK = '$es-typeclasses';
export const VERSION = 1;

/** A built-in type's qualified name, or the name given to `Type`. A `data` module has none. */
export const jsonName = (type: TypeRecord): string | undefined =>
  typeof type.id === 'string' ? type.id : type.variants[0].curried ? type.name : undefined;

/** The objects that enclose the one being written. */
type Open = Map<unknown, boolean>;

const encodeProperties = (source: unknown, keys: readonly PropertyKey[], open: Open): Table =>
  foldArray(keys, create(null), (encoded, key) => {
    if (typeof key !== 'string') return fail('toJSON', 'string keys', key);
    // A key that starts with one `$` belongs to the format, so a user's gets a second.
    encoded[key[0] === '$' ? `$${key}` : key] = encode(read(source, key), open);
    return encoded;
  });

function encodeObject(value: unknown, open: Open): unknown {
  const variant = variantOf(value);
  if (variant?.type.constructors) {
    const fields = encodeProperties(value, variant.fields, open);
    return { [MARK]: VERSION, type: jsonName(variant.type), tag: variant.name, fields };
  }
  if (isArray(value)) return mapArray(value, (element) => encode(element, open));
  const time = dateTime(value);
  if (time !== undefined) return { $date: `${time}` };
  if (typeof read(value, 'toJSON') === 'function') return encode((value as { toJSON(): unknown }).toJSON(), open);
  return isRecord(value) ? encodeProperties(value, ownKeys(value), open) : fail('toJSON', 'plain data', value);
}

function encode(boxed: unknown, open: Open): unknown {
  const value = unbox(boxed);
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint') return { $bigint: `${value}` };
  if (typeof value === 'number') {
    if (value === 0 && 1 / value < 0) return { $number: '-0' };
    return isFinite(value) ? value : { $number: `${value}` };
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (mapGet(open, value)) fail('toJSON', 'a value with no cycle', value);
  mapSet(open, value, true);
  const encoded = encodeObject(value, open);
  mapSet(open, value, false);
  return encoded;
}

export function toJSON(this: unknown): unknown {
  return encode(this, new $Map());
}
