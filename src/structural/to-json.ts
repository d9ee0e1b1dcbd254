// Writes values as trees of plain data, which `JSON.stringify` can take. docs/json.md gives the format.
import { fail } from '../core/errors.js';
import { unbox } from '../core/natives.js';
import { dataVariantOf, isObject, read, type TypeRecord } from '../core/records.js';
import { foldArray } from '../realm/arrays.js';
import { entriesOf, membersOf } from '../realm/collections.js';
import { define } from '../realm/define.js';
import { $Map, getPrototypeOf, hasOwn, isFinite, mapGet, mapSet, sliceText } from '../realm/intrinsics.js';
import { stringKeysOf, tagOf, timeOf } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { builtInOf, classNameOf, gatheredBy } from './built-ins.js';

export const MARK = '$es-typeclasses';
export const VERSION = 1;

/** A built-in type's qualified name, or the name given to `Type`. A `data` module has none. */
export const jsonName = (type: TypeRecord): string | undefined =>
  typeof type.id === 'string' ? type.id : type.variants[0].curried ? type.name : undefined;

/** The objects that enclose the one being written. */
type Open = Map<unknown, boolean>;

/** A key that starts with one `$` belongs to the format, so a user's gets a second. */
const encodeProperties = (source: object, open: Open, keys: readonly string[] = stringKeysOf(source)): object =>
  foldArray(keys, {}, (encoded, key) => {
    const value = read(source, key);
    // What a `toJSON` returns may hold that method again, as a copy of its receiver does.
    if (key === 'toJSON' && typeof value === 'function') return encoded;
    define(encoded, key[0] === '$' ? `$${key}` : key, encodeUnder(key, value, open), true);
    return encoded;
  });

function encodeElements(elements: ArrayLike<unknown>, open: Open): unknown[] {
  const encoded: unknown[] = [];
  for (let i = 0; i < elements.length; i++) encoded[i] = encodeUnder(`${i}`, elements[i], open);
  return encoded;
}

/** A `cause` that is enumerable is among the fields, and comes back so. */
function encodeError(error: Error, open: Open): object {
  const { stack: _, ...fields } = error;
  const cause = hasOwn(fields, 'cause') ? undefined : read(error, 'cause');
  const errors = gatheredBy(error);
  const { name, message } = error;
  const hidden = { ...(cause !== undefined && { cause }), ...(!!errors && { errors }) };
  return encodeProperties({ class: classNameOf(error), name, message, ...hidden, fields }, open);
}

function encodeObject(value: object, open: Open): unknown {
  const variant = dataVariantOf(value);
  if (variant) {
    const type = jsonName(variant.type);
    const fields = encodeProperties(value, open, variant.fields);
    return { [MARK]: VERSION, ...(type && { type }), tag: variant.name, fields };
  }
  switch (builtInOf(value)) {
    case 'Array':
      return encodeElements(value as unknown[], open);
    case 'Date':
      return { $date: `${timeOf(value)}` };
    case 'Map':
      return { $map: encodeElements(entriesOf(value), open) };
    case 'Set':
      return { $set: encodeElements(membersOf(value), open) };
    case 'RegExp':
      return { $regexp: [(value as RegExp).source, (value as RegExp).flags] };
    case 'TypedArray':
      return { $typed: [sliceText(tagOf(value), '[object '.length, -1), encodeElements(value as unknown[], open)] };
    case 'Error':
      return { $error: encodeError(value as Error, open) };
    case 'Function':
      return fail('toJSON', 'plain data', value);
  }
  return encodeProperties(value, open);
}

function encodeValue(boxed: unknown, open: Open): unknown {
  const value = unbox(boxed);
  if (isObject(value)) return encodeObject(value, open);
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint') return { $bigint: `${value}` };
  if (typeof value === 'symbol') return fail('toJSON', 'plain data', value);
  if (value === 0 && 1 / value < 0) return { $number: '-0' };
  return typeof value !== 'number' || isFinite(value) ? value : { $number: `${value}` };
}

/** Whether the object's `toJSON` is that of `Date.prototype`, in any realm, whose text would not come back as a Date. */
function hasDatesToJson(value: object): boolean {
  let owner = value;
  while (!hasOwn(owner, 'toJSON')) owner = getPrototypeOf(owner)!;
  return owner !== value && hasOwn(owner, 'getUTCMilliseconds');
}

/** As in `JSON.stringify`, a `toJSON` is called once, with the key that its object is under. */
export function encodeUnder(key: string, value: unknown, open: Open = new $Map()): unknown {
  if (!isObject(value)) return encodeValue(value, open);
  if (mapGet(open, value)) fail('toJSON', 'a value with no cycle', value);
  mapSet(open, value, true);
  const method = !dataVariantOf(value) && read(value, 'toJSON');
  const isWritten = typeof method === 'function' && !(builtInOf(value) === 'Date' && hasDatesToJson(value));
  const encoded = encodeValue(isWritten ? apply(method, value, [key]) : value, open);
  mapSet(open, value, false);
  return encoded;
}
