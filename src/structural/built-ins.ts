// The built-ins that `equals`, `show` and JSON can look inside.
import { nativeOf, type Native } from '../core/natives.js';
import { dataVariantOf, read, type Table } from '../core/records.js';
import { foldArray } from '../realm/arrays.js';
import { keysOf } from '../realm/collections.js';
import { define } from '../realm/define.js';
import { $Error, isView, tagOf } from '../realm/intrinsics.js';

/** As `nativeOf`, with the three natives that only Eq and Show know. */
export function builtInOf(value: unknown): Native | undefined {
  const native = nativeOf(value);
  if (native || dataVariantOf(value)) return native;
  const tag = tagOf(value);
  // A DOMException has a tag of its own, and an Error of another realm is no instance of ours.
  if (tag === '[object Error]' || value instanceof $Error) return 'Error';
  if (tag === '[object RegExp]') return 'RegExp';
  return isView(value) && 'length' in value ? 'TypedArray' : undefined;
}

export const classNameOf = (value: unknown): string => read(read(value, 'constructor'), 'name') as string;

/** An Error's own enumerable properties, but for the stack and those that every Error is read by. */
export const extrasOf = (error: object): Table =>
  foldArray(keysOf(error), {}, (extras, key) => {
    if (key !== 'name' && key !== 'message' && key !== 'cause' && key !== 'stack') {
      define(extras, key, read(error, key), true);
    }
    return extras;
  });

/** The Errors that an AggregateError gathers, which it holds under a key that is not enumerable. */
export const gatheredBy = (error: object): unknown =>
  classNameOf(error) === 'AggregateError' ? read(error, 'errors') : undefined;

/** Fantasy Land leaves its methods unspecified across types, so they are asked only within one. */
export const foreignTypeOf = (value: unknown): unknown => read(value, '@@type') ?? read(value, 'constructor');
