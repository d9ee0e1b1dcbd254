// What each built-in object consists of. `equals`, `show` and JSON all look inside one through `contentsOf`, and
// reading/built-ins.ts makes one again from the same contents.
import { nativeOf, type Native } from '../core/natives.js';
import { dataVariantOf, isObject, read, type Table } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import { entriesOf, keysOf, membersOf } from '../realm/collections.js';
import { addProperty } from '../realm/define.js';
import { $Error, getPrototypeOf, isView, sliceText, tagOf, timeOf } from '../realm/intrinsics.js';

/** As `nativeOf`, with the three natives that only Eq and Show know. */
export function builtInOf(value: unknown): Native | undefined {
  const native = nativeOf(value);
  if (native || dataVariantOf(value)) return native;
  const tag = tagOf(value);
  if (tag === '[object Error]' || value instanceof $Error) return 'Error';
  // A DOMException has a tag of its own. Under Jest it is of another realm too, and so no instance of our Error.
  if (isObject(value) && 'message' in value && descendsFrom(value, 'Error')) return 'Error';
  if (tag === '[object RegExp]') return 'RegExp';
  return isView(value) && 'length' in value ? 'TypedArray' : undefined;
}

export const classNameOf = (value: unknown): string => read(read(value, 'constructor'), 'name') as string;

/** The name that `Object.prototype.toString` gives, which for a typed array is its kind. */
export const tagNameOf = (value: unknown): string => sliceText(tagOf(value), '[object '.length, -1);

/** Whether an object is of the class named, or of a subclass. Across realms, only a name can tell. */
export const descendsFrom = (value: object | null, name: string): boolean =>
  !!value && (classNameOf(value) === name || descendsFrom(getPrototypeOf(value), name));

/** An Error is all of these, and never its stack. */
export type ErrorContents = readonly [
  className: string,
  name: unknown,
  message: unknown,
  cause: unknown,
  /** What an AggregateError gathers. */
  errors: unknown,
  /** Its other own enumerable properties. */
  extras: Table,
];

export const isExtra = (key: PropertyKey): boolean =>
  key !== 'name' && key !== 'message' && key !== 'cause' && key !== 'stack';

function errorContents(error: Table): ErrorContents {
  const extras = {};
  mapArray(keysOf(error), (key) => isExtra(key) && addProperty(extras, key, error[key]));
  const errors = descendsFrom(error, 'AggregateError') ? error.errors : undefined;
  return [classNameOf(error), error.name, error.message, error.cause, errors, extras];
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

/** What a value of the native holds, in order. A record has nothing but its keys, and a Promise cannot be read. */
export const contentsOf = (native: Native | undefined, value: unknown): readonly unknown[] | undefined =>
  CONTENTS[native!]?.(value as never) as readonly unknown[] | undefined;

/** Fantasy Land leaves its methods unspecified across types, so they are asked only within one. */
export const foreignTypeOf = (value: unknown): unknown => read(value, '@@type') ?? read(value, 'constructor');
