// Tells the language's own types apart, in any realm.
import { getPrototypeOf, isArray, objectToString } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { dataVariantOf, getProperty, isFunction, type Table } from './type-info.js';

/** The language's types that have instances. `Object` is a plain record. */
export type Native =
  | 'Array'
  | 'Function'
  | 'String'
  | 'Number'
  | 'BigInt'
  | 'Boolean'
  | 'Object'
  | 'Map'
  | 'Set'
  | 'Date'
  | 'Promise'
  | 'Error'
  | 'RegExp'
  | 'TypedArray';

/** By `typeof` or, for an object, by the tag that `Object.prototype.toString` gives. */
const NATIVES: Table<Native | undefined> = {
  function: 'Function',
  string: 'String',
  number: 'Number',
  bigint: 'BigInt',
  boolean: 'Boolean',
  '[object Object]': 'Object',
  '[object Map]': 'Map',
  '[object Set]': 'Set',
  '[object Date]': 'Date',
  '[object Promise]': 'Promise',
};

/** What takes the primitive out of a box, by the box's tag. */
const UNBOXERS: Table<Function | undefined> = {
  '[object String]': ''.valueOf,
  '[object Number]': (0).valueOf,
  '[object BigInt]': 0n.valueOf,
  '[object Boolean]': true.valueOf,
};

/** The primitive inside a box. Any other value is itself. */
export function unbox(value: unknown): unknown {
  const unboxer = typeof value === 'object' && !isArray(value) && UNBOXERS[objectToString(value)];
  try {
    return unboxer ? apply(unboxer, value, []) : value;
  } catch {
    // The tag was forged.
    return value;
  }
}

/** A value's native, unless it is an Error, a RegExp or a typed array. A box has none, and nor has a nullary constructor. */
export function basicNativeOf(value: unknown): Native | undefined {
  if (isArray(value)) return 'Array';
  if (dataVariantOf(value)) return undefined;
  const native = NATIVES[typeof value === 'object' ? objectToString(value) : typeof value];
  // A plain record is an object literal, or has no prototype.
  const prototype = native === 'Object' && getPrototypeOf(value as object);
  return prototype && getPrototypeOf(prototype) ? undefined : native;
}

/** An ORM's query, say. It may run each time that it is listened to, so it is made a Promise once, by `toPromise`. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> => isFunction(getProperty(value, 'then'));

/** Whether a value counts as one of the native. */
export const countsAs = (native: string, value: unknown): boolean =>
  native === 'Promise' ? isThenable(value) : basicNativeOf(value) === native;

export const isRecord = (value: unknown): value is Table => basicNativeOf(value) === 'Object';

/** The basic native that a class is or extends, among those that have constant methods. */
export function basicNativeOfClass(value: unknown): Native | undefined {
  const prototype: unknown = typeof value === 'function' && value.prototype;
  if (!prototype) return undefined;
  // Each of their prototypes passes for a value of the native, except BigInt's.
  const native = objectToString(prototype) === '[object BigInt]' ? 'BigInt' : basicNativeOf(unbox(prototype));
  return native === 'Object' ? undefined : native;
}
