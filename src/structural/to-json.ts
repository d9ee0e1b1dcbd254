// Writes values as trees of plain data, which `JSON.stringify` can take. docs/json.md gives the format.
import { fail } from '../core/errors.js';
import { unbox } from '../core/natives.js';
import { dataVariantOf, getProperty, isFunction, isObject, type Table, type TypeInfo } from '../core/type-info.js';
import { forEach } from '../realm/arrays.js';
import { $Map, $Uint8Array, getPrototypeOf, hasOwn, isFinite, isView, mapGet, mapSet } from '../realm/intrinsics.js';
import { $JSON, stringKeysOf } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { apply } from '../realm/reflect.js';
import { classNameOf, contentsOf, nativeOf, tagNameOf, type ErrorContents } from './native-contents.js';

export const FORMAT_KEY = '$es-typeclasses';
export const VERSION = 1;

/** The type's name in JSON: a built-in type's qualified name, or the name given to `Type`. A `data` module has none. */
export const jsonName = (type: TypeInfo): string | undefined =>
  typeof type.id === 'string' ? type.id : type.variants[0].curried ? type.name : undefined;

interface Encoder {
  /** The objects that enclose the one being written. */
  readonly open: Map<unknown, boolean>;
  /** Whether `JSON.stringify` gets the tree. Otherwise it must be plain data. */
  readonly isForText: boolean;
}

/** Whether `JSON.rawJSON` made the value. A polyfill may add that function after this file has loaded. */
const isRawJson = (value: unknown): value is { readonly rawJSON: string } =>
  isObject(value) && !!$JSON.isRawJSON?.(value);

/** Returns what `JSON.parse` would bring back for raw JSON. Any other value is returned unchanged. */
export const parsedIfRaw = (value: unknown): unknown => (isRawJson(value) ? $JSON.parse(value.rawJSON) : value);

/** A key that starts with one `$` belongs to the format, so a user's key gets a second `$`. */
function encodeProperties(source: object, encoder: Encoder, keys: readonly string[] = stringKeysOf(source)): object {
  const encoded = {};
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    const value = getProperty(source, key);
    // The result of a `toJSON` may contain that method again, if it is a copy of the receiver.
    if (key === 'toJSON' && isFunction(value)) continue;
    addProperty(encoded, key[0] === '$' ? `$${key}` : key, encodeUnder(key, value, encoder));
  }
  return encoded;
}

function encodeElements(elements: ArrayLike<unknown>, encoder: Encoder): unknown[] {
  const encoded: unknown[] = [];
  for (let i = 0; i < elements.length; i++) encoded[i] = encodeUnder(`${i}`, elements[i], encoder);
  return encoded;
}

/** Drops the functions among an Error's properties, as `JSON.stringify` does. The errors of Zod 3 have some. */
function withoutFunctions(copy: Table): Table {
  forEach(stringKeysOf(copy), (key) => {
    if (isFunction(copy[key])) delete copy[key];
  });
  return copy;
}

/** `fields` has the enumerable properties. So an enumerable `cause` goes there, and comes back enumerable. */
function encodeError(error: Error, contents: ErrorContents, encoder: Encoder): object {
  const { 0: className, 1: name, 2: message, 3: cause, 4: errors, 5: suppression } = contents;
  const { stack: _, ...fields } = withoutFunctions({ ...error });
  const hidden = {
    ...(cause !== undefined && !('cause' in fields) && { cause }),
    ...(!!errors && { errors }),
    ...(suppression && { error: suppression[0], suppressed: suppression[1] }),
  };
  return encodeProperties(withoutFunctions({ class: className, name, message, ...hidden, fields }), encoder);
}

/** The bytes of an ArrayBuffer, or those that a DataView can see. */
export const bytesOf = (value: object): ArrayLike<number> | false =>
  isView(value)
    ? new $Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : tagNameOf(value) === 'ArrayBuffer' && new $Uint8Array(value as ArrayBuffer);

function encodeObject(value: object, encoder: Encoder): unknown {
  const variant = dataVariantOf(value);
  if (variant) {
    const type = jsonName(variant.type);
    const fields = encodeProperties(variant.described?.toStored?.(value as Table) ?? value, encoder, variant.fields);
    return { [FORMAT_KEY]: VERSION, ...(type && { type }), tag: variant.name, fields };
  }
  const native = nativeOf(value);
  const contents = native ? contentsOf(native, value) : bytesOf(value);
  if (!contents) return native === 'Function' ? fail('toJSON', 'plain data', value) : encodeProperties(value, encoder);
  if (native === 'Error') return { $error: encodeError(value as Error, contents as ErrorContents, encoder) };
  const elements = encodeElements(contents, encoder);
  if (native === 'Array') return elements;
  if (native === 'Map') return { $map: elements };
  if (native === 'Set') return { $set: elements };
  if (native === 'RegExp') return { $regexp: elements };
  return native === 'Date' ? { $date: `${contents[0]}` } : { $typed: [tagNameOf(value), elements] };
}

function encodeValue(boxed: unknown, encoder: Encoder): unknown {
  if (encoder.isForText && isRawJson(boxed)) return boxed;
  const value = unbox(parsedIfRaw(boxed));
  if (isObject(value)) return encodeObject(value, encoder);
  if (value === undefined) return { $undefined: true };
  if (typeof value === 'bigint') return { $bigint: `${value}` };
  if (typeof value === 'symbol') return fail('toJSON', 'plain data', value);
  if (value === 0 && 1 / value < 0) return { $number: '-0' };
  return typeof value !== 'number' || isFinite(value) ? value : { $number: `${value}` };
}

/**
 * Whether the object's `toJSON` is that of Date or of Node's Buffer. Their results would not come back as the same
 * object.
 */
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

function encodeUnder(key: string, value: unknown, encoder: Encoder): unknown {
  const { open } = encoder;
  if (!isObject(value)) return encodeValue(value, encoder);
  if (mapGet(open, value)) fail('toJSON', 'a value with no cycle', value);
  mapSet(open, value, true);
  const encoded = encodeValue(throughToJson(key, value), encoder);
  mapSet(open, value, false);
  return encoded;
}

export const encodeTree = (value: unknown, isForText: boolean): unknown =>
  encodeUnder('', value, { open: new $Map(), isForText });
