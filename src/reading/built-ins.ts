// Builds Errors and typed arrays from stored parts, for `reviver`, `decode` and `read`. Only the classes named here,
// and the Error classes that a caller gives, are ever constructed.
import { read } from '../core/records.js';
import { define } from '../realm/define.js';

const ERRORS = /^(|Eval|Range|Reference|Syntax|Type|URI|Aggregate)Error$/;

const TYPED_ARRAYS = /^((Int|Uint)(8|16|32)|Uint8Clamped|Float(16|32|64)|Big(Int|Uint)64)Array$/;

export const isErrorClass = (value: unknown): value is Function =>
  typeof value === 'function' && value.prototype instanceof Error;

/** The class of that name, among the given ones and the language's own. */
export const errorClassNamed = (name: string, given: readonly Function[]): Function | undefined =>
  given.find((Class) => Class.name === name) ?? (ERRORS.test(name) ? (read(globalThis, name) as Function) : undefined);

/** No constructor of a user's runs. `hidden` holds the properties that are not enumerable, such as `cause`. */
export function makeError(Class: Function, hidden: object, extras: object): Error {
  const error: Error = Object.setPrototypeOf(new Error(), Class.prototype);
  for (const [key, value] of Object.entries(hidden)) if (value !== read(error, key)) define(error, key, value);
  for (const key of Reflect.ownKeys(extras)) define(error, key, read(extras, key), true);
  // The trace of this function would mislead.
  define(error, 'stack', Error.prototype.toString.call(error));
  return error;
}

/** A typed array, unless the kind is unknown here or an element would not be kept exactly. */
export function makeTypedArray(kind: string, elements: readonly unknown[]): object | undefined {
  const Class = TYPED_ARRAYS.test(kind) && (read(globalThis, kind) as Float64ArrayConstructor | undefined);
  const elementType = kind.startsWith('Big') ? 'bigint' : 'number';
  if (!Class || elements.some((element) => typeof element !== elementType)) return undefined;
  const made = Class.from(elements as number[]);
  return elements.every((element, index) => Object.is(element, made[index])) ? made : undefined;
}

export function makeRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** A Date, unless the time is one that no Date has. NaN is the time of an invalid Date. */
export function makeDate(time: number): Date | undefined {
  const date = new Date(time);
  return Object.is(date.getTime(), time) ? date : undefined;
}
