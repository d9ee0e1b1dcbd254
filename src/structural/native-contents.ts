// What each built-in object consists of. `equals`, `show` and JSON all look inside one through `contentsOf`, and
// json/make-natives.ts makes one again from the same contents.
import { basicNativeOf, type Native } from '../core/natives.js';
import { dataVariantOf, getProperty, isObject, type Table } from '../core/type-info.js';
import { forEach } from '../realm/arrays.js';
import { entriesOf, keysOf, membersOf } from '../realm/collections.js';
import { timeOf } from '../realm/dates.js';
import { $Error, create, getPrototypeOf, isView, objectToString, sliceText } from '../realm/intrinsics.js';

/** Returns the native type of a value. Unlike `basicNativeOf`, it also recognizes Errors, RegExps and typed arrays. */
export function nativeOf(value: unknown): Native | undefined {
  const native = basicNativeOf(value);
  if (native || dataVariantOf(value)) return native;
  const tag = objectToString(value);
  if (tag === '[object Error]' || value instanceof $Error) return 'Error';
  // A DOMException has a tag of its own. Under Jest it is from another realm too, so `instanceof Error` is false.
  if (isObject(value) && 'message' in value && descendsFrom(value, 'Error')) return 'Error';
  if (tag === '[object RegExp]') return 'RegExp';
  return isView(value) && 'length' in value ? 'TypedArray' : undefined;
}

export const classNameOf = (value: unknown): string => getProperty(getProperty(value, 'constructor'), 'name') as string;

/** The name in the result of `Object.prototype.toString`. For a typed array, that is its kind. */
export const tagNameOf = (value: unknown): string => sliceText(objectToString(value), '[object '.length, -1);

/** Whether an object is an instance of the class with this name. It goes by name so that it works across realms. */
export const descendsFrom = (value: object | null, name: string): boolean =>
  !!value && (classNameOf(value) === name || descendsFrom(getPrototypeOf(value), name));

/** The parts that make up an Error's value. The stack trace is not among them. */
export type ErrorContents = readonly [
  className: string,
  name: unknown,
  message: unknown,
  cause: unknown,
  /** What an AggregateError gathers. */
  errors: unknown,
  /** The `error` and the `suppressed` of a SuppressedError, unless they are among the extras. */
  suppression: readonly [error: unknown, suppressed: unknown] | undefined,
  /** Its other own enumerable properties. */
  extras: Table,
];

export const isExtraErrorKey = (key: PropertyKey): boolean =>
  key !== 'name' && key !== 'message' && key !== 'cause' && key !== 'stack';

function errorContents(error: Table): ErrorContents {
  // With no prototype, `__proto__` stays data.
  const extras: Table = create(null);
  forEach(keysOf(error), (key) => {
    if (isExtraErrorKey(key)) extras[key] = error[key];
  });
  const errors = descendsFrom(error, 'AggregateError') ? error.errors : undefined;
  // The name counts too, because an engine without the class reads one from JSON as a plain Error.
  const suppresses =
    'suppressed' in error &&
    !('suppressed' in extras) &&
    (error.name === 'SuppressedError' || descendsFrom(error, 'SuppressedError'));
  const suppression = suppresses ? ([error.error, error.suppressed] as const) : undefined;
  return [classNameOf(error), error.name, error.message, error.cause, errors, suppression, extras];
}

const CONTENTS: { readonly [Name in Native]?: (value: never) => ArrayLike<unknown> } = {
  Array: (elements) => elements,
  TypedArray: (elements) => elements,
  Map: entriesOf,
  Set: membersOf,
  Date: (date) => [timeOf(date)],
  RegExp: ({ source, flags }: RegExp) => [source, flags],
  Error: errorContents,
};

/**
 * Returns the contents of a built-in object, in order. Returns `undefined` for a record, which has only keys, and for a
 * Promise.
 */
export const contentsOf = (native: Native | undefined, value: unknown): readonly unknown[] | undefined =>
  CONTENTS[native!]?.(value as never) as readonly unknown[] | undefined;

/** Fantasy Land does not say what its methods do across types, so they are called only on two values of one type. */
export const foreignTypeOf = (value: unknown): unknown =>
  getProperty(value, '@@type') ?? getProperty(value, 'constructor');
