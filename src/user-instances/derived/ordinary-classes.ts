// What a derived instance sees of the value of an ordinary class.
import { unbox } from '../../core/natives.js';
import { getProperty, type TypeInfo } from '../../core/type-info.js';
import { copyArray, filterArray, mapArray, pop } from '../../realm/arrays.js';
import { keysOf, mapFrom, setFrom } from '../../realm/collections.js';
import { $Number } from '../../realm/intrinsics.js';
import { contentsOf, nativeOf } from '../../structural/native-contents.js';
import { builtInAncestorOf, hasVisibleContents } from '../built-in-classes.js';

/** A whole number that is written as the language writes it. */
function isIndex(key: PropertyKey): boolean {
  const index = typeof key === 'string' ? $Number(key) : -1;
  return index >= 0 && index % 1 === 0 && `${index}` === key;
}

/** An instance's own enumerable keys, but for the stack of an Error and the indices of an array. */
export function ownKeysOf(value: object): PropertyKey[] {
  const native = nativeOf(value);
  const isIndexed = native === 'Array' || native === 'TypedArray';
  return filterArray(keysOf(value), (key) => (native === 'Error' ? key !== 'stack' : !isIndexed || !isIndex(key)));
}

/** What an instance holds as a built-in object, in values that have no class of the user's. */
export function nativeContentsOf(value: object): unknown[] {
  const native = nativeOf(value);
  const contents = contentsOf(native, value);
  if (native === 'Map') return [mapFrom(contents as [unknown, unknown][])];
  if (native === 'Set') return [setFrom(contents!)];
  const held = contents ? copyArray(contents) : unbox(value) === value ? [] : [unbox(value)];
  // The last of an Error's contents is its own keys.
  if (native === 'Error') pop(held);
  return held;
}

/** Its keys alone would call all its values equal. Listeners are no part of a value, so EventTarget hides nothing. */
export function assertVisibleContents({ representative }: TypeInfo, cannotDerive: (reason: string) => never): void {
  const ancestor = builtInAncestorOf(representative);
  const hasListeners = (representative as Function).prototype.addEventListener;
  if (ancestor && !hasVisibleContents(ancestor) && !hasListeners)
    cannotDerive(`it cannot see what a ${ancestor.name} holds`);
}

export const entriesUnder = (keys: readonly PropertyKey[], value: object): [PropertyKey, unknown][] =>
  mapArray(keys, (key) => [key, getProperty(value, key)]);
