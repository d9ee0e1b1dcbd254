// Writes values as trees of plain data, which `JSON.stringify` can take. docs/json.md gives the format.
import { fail } from '../core/errors.js';
import { unbox } from '../core/natives.js';
import { dataVariantOf, getProperty, isFunction, isObject, type Table, type TypeInfo } from '../core/type-info.js';
import { forEach } from '../realm/arrays.js';
import { $Map, $Uint8Array, getPrototypeOf, hasOwn, isFinite, isView, mapGet, mapSet } from '../realm/intrinsics.js';
import { stringKeysOf } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { apply } from '../realm/reflect.js';
import { classNameOf, contentsOf, nativeOf, tagNameOf, type ErrorContents } from './native-contents.js';

export const FORMAT_KEY = '$es-typeclasses';
export const VERSION = 1;

/** A built-in type's qualified name, or the name given to `Type`. A `data` module has none. */
export const jsonName = (type: TypeInfo): string | undefined =>
  typeof type.id === 'string' ? type.id : type.variants[0].curried ? type.name : undefined;

/** The objects that enclose the one being written. */
type Open = Map<unknown, boolean>;

/** A key that starts with one `$` belongs to the format, so a user's gets a second. */
function encodeProperties(source: object, open: Open, keys: readonly string[] = stringKeysOf(source)): object {
  const encoded = {};
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const value = getProperty(source, key);
    // What a `toJSON` returns may hold that method again, as a copy of its receiver does.
    if (key === 'toJSON' && isFunction(value)) continue;
    addProperty(encoded, key[0] === '$' ? `$${key}` : key, encodeUnder(key, value, open));
  }
  return encoded;
}

function encodeElements(elements: ArrayLike<unknown>, open: Open): unknown[] {
  const encoded: unknown[] = [];
  for (let i = 0; i < elements.length; i++) encoded[i] = encodeUnder(`${i}`, elements[i], open);
  return encoded;
}

/** `JSON.stringify` leaves out the functions that an Error holds, such as those of Zod 3's. */
function withoutFunctions(copy: Table): Table {
  forEach(stringKeysOf(copy), (key) => {
    if (isFunction(copy[key])) delete copy[key];
  });
  return copy;
}

/** `fields` says which properties are enumerable, so a `cause` that is comes back so. */
function encodeError(error: Error, contents: ErrorContents, open: Open): object {
  const { 0: className, 1: name, 2: message, 3: cause, 4: errors } = contents;
  const { stack: _, ...fields } = withoutFunctions({ ...error });
  const hidden = { ...(cause !== undefined && !('cause' in fields) && { cause }), ...(!!errors && { errors }) };
  return encodeProperties(withoutFunctions({ class: className, name, message, ...hidden, fields }), open);
}

/** The bytes of an ArrayBuffer, or those that a DataView can see. */
export const bytesOf = (value: object): ArrayLike<number> | false =>
  isView(value)
    ? new $Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : tagNameOf(value) === 'ArrayBuffer' && new $Uint8Array(value as ArrayBuffer);

function encodeObject(value: object, open: Open): unknown {
  const variant = dataVariantOf(value);
  if (variant) {
    const type = jsonName(variant.type);
    const fields = encodeProperties(variant.described?.toStored?.(value as Table) ?? value, open, variant.fields);
    return { [FORMAT_KEY]: VERSION, ...(type && { type }), tag: variant.name, fields };
  }
  const native = nativeOf(value);
  const contents = native ? contentsOf(native, value) : bytesOf(value);
  if (!contents) return native === 'Function' ? fail('toJSON', 'plain data', value) : encodeProperties(value, open);
  if (native === 'Error') return { $error: encodeError(value as Error, contents as ErrorContents, open) };
  const elements = encodeElements(contents, open);
  if (native === 'Array') return elements;
  if (native === 'Map') return { $map: elements };
  if (native === 'Set') return { $set: elements };
  if (native === 'RegExp') return { $regexp: elements };
  return native === 'Date' ? { $date: `${contents[0]}` } : { $typed: [tagNameOf(value), elements] };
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

/** Whether the object's `toJSON` is that of Date or of Node's Buffer, whose result would not come back as the object. */
function hasBuiltInToJson(value: object): boolean {
  let owner = value;
  while (owner && !hasOwn(owner, 'toJSON')) owner = getPrototypeOf(owner)!;
  return owner !== value && classNameOf(owner) === (isView(value) ? 'Buffer' : nativeOf(value) === 'Date' && 'Date');
}

/** As in `JSON.stringify`, a `toJSON` is called once, with the key that its object is under. */
export function throughToJson(key: string, value: object): unknown {
  const method = !dataVariantOf(value) && getProperty(value, 'toJSON');
  return isFunction(method) && !hasBuiltInToJson(value) ? apply(method, value, [key]) : value;
}

export function encodeUnder(key: string, value: unknown, open: Open = new $Map()): unknown {
  if (!isObject(value)) return encodeValue(value, open);
  if (mapGet(open, value)) fail('toJSON', 'a value with no cycle', value);
  mapSet(open, value, true);
  const encoded = encodeValue(throughToJson(key, value), open);
  mapSet(open, value, false);
  return encoded;
}
