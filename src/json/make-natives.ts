// Makes built-in objects from their stored contents, for `reviver`, `decode` and `read`. Only the classes named here
// are ever constructed, so no user's constructor runs.
import { getProperty, type Table } from '../core/type-info.js';
import { defineValue } from '../realm/properties.js';
import { descendsFrom } from '../structural/native-contents.js';

const ERRORS = /^((|Eval|Range|Reference|Syntax|Type|URI|Aggregate|Suppressed)Error|DOMException)$/;

const TYPED_ARRAYS = /^((Int|Uint)(8|16|32)|Uint8Clamped|Float(16|32|64)|Big(Int|Uint)64)Array$/;

export const isErrorClass = (value: unknown): value is Function =>
  typeof value === 'function' && descendsFrom(value.prototype, 'Error');

/** Finds an Error class by name, among the given classes and the built-in ones. */
export const errorClassNamed = (name: string, classes: readonly Function[]): Function | undefined =>
  classes.find((Class) => Class.name === name) ??
  (ERRORS.test(name) ? (getProperty(globalThis, name) as Function) : undefined);

const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

/**
 * Reads a key that the Error inherits. A getter throws if it reads a private field, because the constructor never ran.
 */
function inherited(error: Error, key: string): { value: unknown } | undefined {
  try {
    return { value: getProperty(error, key) };
  } catch {
    return undefined;
  }
}

/** Whether the Error already has this value under the key, so that it needs no property of its own. */
export const inheritsValue = (error: Error, key: string, value: unknown): boolean => {
  const found = inherited(error, key);
  return !!found && Object.is(found.value, value);
};

/** The properties of an Error that are part of its value, and are seldom enumerable. */
export const HIDDEN_KEYS = ['name', 'message', 'cause', 'errors', 'error', 'suppressed'];

/**
 * `hidden` has the properties that are not enumerable, such as the name and the message. `fields` has the enumerable
 * ones.
 */
export function makeError(Class: Function, hidden: Table, fields: object): Error {
  // A DOMException keeps its name and message in internal slots, and works out its `code` from them.
  const error: Error = descendsFrom(Class.prototype, 'DOMException')
    ? Reflect.construct(errorClassNamed('DOMException', [])!, [textOf(hidden.message), textOf(hidden.name)], Class)
    : Object.setPrototypeOf(new Error(), Class.prototype);
  for (const key of HIDDEN_KEYS) {
    const isWanted = key in hidden || (key === 'cause' && !inherited(error, key));
    const isInherited = key !== 'suppressed' && inheritsValue(error, key, hidden[key]);
    if (isWanted && !(key in fields) && !isInherited) defineValue(error, key, hidden[key]);
  }
  for (const key of Reflect.ownKeys(fields)) defineValue(error, key, getProperty(fields, key), true);
  // The real stack trace would point to this function, which would mislead.
  defineValue(error, 'stack', [textOf(error.name), textOf(error.message)].filter(Boolean).join(': '));
  return error;
}

/** Returns a typed array, or `undefined` if this engine lacks the kind or an element would change. */
export function makeTypedArray(kind: string, elements: readonly unknown[]): object | undefined {
  const Class = TYPED_ARRAYS.test(kind) && (getProperty(globalThis, kind) as Float64ArrayConstructor | undefined);
  const elementType = kind.startsWith('Big') ? 'bigint' : 'number';
  if (!Class || elements.some((element) => typeof element !== elementType)) return undefined;
  const made = Class.from(elements as number[]);
  return elements.every((element, index) => Object.is(element, made[index])) ? made : undefined;
}

/** Returns a typed array, an ArrayBuffer or a DataView. */
export function makeBinary(kind: string, elements: readonly unknown[]): object | undefined {
  if (kind !== 'ArrayBuffer' && kind !== 'DataView') return makeTypedArray(kind, elements);
  const buffer = (makeTypedArray('Uint8Array', elements) as Uint8Array | undefined)?.buffer;
  return buffer && kind === 'DataView' ? new DataView(buffer) : buffer;
}

const isEntry = (entry: unknown): entry is [unknown, unknown] => Array.isArray(entry) && entry.length === 2;

export const makeMap = (entries: readonly unknown[]): object | undefined =>
  entries.every(isEntry) ? new Map(entries) : undefined;

export function makeRegExp(source: string, flags: string): RegExp | undefined {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

/** Returns a Date, or `undefined` if no Date can have that time. NaN is the time of an invalid Date. */
export function makeDate(time: number): Date | undefined {
  const date = new Date(time);
  return Object.is(date.getTime(), time) ? date : undefined;
}
