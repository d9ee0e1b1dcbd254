// Tells the language's own types apart, in any realm.
import { getPrototypeOf, isArray, tagOf } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { dataVariantOf, isFunction, read, type Table } from './records.js';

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
  const unboxer = typeof value === 'object' && !isArray(value) && UNBOXERS[tagOf(value)];
  try {
    return unboxer ? apply(unboxer, value, []) : value;
  } catch {
    // The tag was forged.
    return value;
  }
}

/** The native that a value is of. A box is of none, and nor is a nullary constructor, though it is callable. */
export function nativeOf(value: unknown): Native | undefined {
  if (isArray(value)) return 'Array';
  if (dataVariantOf(value)) return undefined;
  const native = NATIVES[typeof value === 'object' ? tagOf(value) : typeof value];
  // A plain record is an object literal, or has no prototype.
  const prototype = native === 'Object' && getPrototypeOf(value as object);
  return prototype && getPrototypeOf(prototype) ? undefined : native;
}

/** An ORM's query, say. It may run each time that it is listened to, so it is made a Promise once, by `toPromise`. */
export const isThenable = (value: unknown): value is PromiseLike<unknown> => isFunction(read(value, 'then'));

/** Whether a value counts as one of the native. */
export const isOf = (native: string, value: unknown): boolean =>
  native === 'Promise' ? isThenable(value) : nativeOf(value) === native;

export const isRecord = (value: unknown): value is Table => nativeOf(value) === 'Object';

/** The native that a constructor represents, among those that have constant methods. */
export function nativeRepresentedBy(value: unknown): Native | undefined {
  const prototype: unknown = typeof value === 'function' && value.prototype;
  if (!prototype) return undefined;
  // Each of their prototypes passes for a value of the native, except BigInt's.
  const native = tagOf(prototype) === '[object BigInt]' ? 'BigInt' : nativeOf(unbox(prototype));
  return native === 'Object' ? undefined : native;
}
