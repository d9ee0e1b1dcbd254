// What a derived instance sees of the value of an ordinary class.
import { unbox } from '../core/natives.js';
import { read, type TypeRecord } from '../core/records.js';
import { builtInAncestorOf, isReadable } from '../instances/built-in-classes.js';
import { copyArray } from '../realm/arrays.js';
import { keysOf } from '../realm/collections.js';
import { builtInOf, contentsOf } from '../structural/built-ins.js';

/** An instance's own enumerable keys, but for the stack of an Error and the indices of an array. */
export function ownKeysOf(value: object): PropertyKey[] {
  const native = builtInOf(value);
  const isIndexed = native === 'Array' || native === 'TypedArray';
  return keysOf(value).filter((key) =>
    native === 'Error' ? key !== 'stack' : !isIndexed || !/^(0|[1-9]\d*)$/.test(String(key)),
  );
}

/** What an instance holds as a built-in object, in values that have no class of the user's. */
export function heldBy(value: object): unknown[] {
  const native = builtInOf(value);
  const contents = contentsOf(native, value);
  if (native === 'Map') return [new Map(contents as [unknown, unknown][])];
  if (native === 'Set') return [new Set(contents)];
  // The last of an Error's contents is its own keys.
  if (native === 'Error') return contents!.slice(0, -1);
  return contents ? copyArray(contents) : unbox(value) === value ? [] : [unbox(value)];
}

/** Its keys alone would call all its values equal. Listeners are no part of a value, so EventTarget hides nothing. */
export function assertReadable({ representative }: TypeRecord, refuse: (reason: string) => never): void {
  const ancestor = builtInAncestorOf(representative);
  const hasListeners = (representative as Function).prototype.addEventListener;
  if (ancestor && !isReadable(ancestor) && !hasListeners) refuse(`it cannot see what a ${ancestor.name} holds`);
}

export const entriesUnder = (keys: readonly PropertyKey[], value: object): [PropertyKey, unknown][] =>
  keys.map((key) => [key, read(value, key)]);
