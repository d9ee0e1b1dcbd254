// Ord: by constructor and then by field or, for an ordinary class, by own enumerable keys and by what is held.
import { read, variantOf, type Description } from '../core/records.js';
import { deepCompare, derivedCompare } from '../data/ordering.js';
import type { Deriver } from '../instances/deriver.js';
import { builtInOf } from '../structural/built-ins.js';
import { deepEquals } from '../structural/equals.js';
import { assertReadable, entriesUnder, heldBy, ownKeysOf } from './ordinary.js';

const sortedEntries = (keys: readonly PropertyKey[], value: object): unknown[] =>
  entriesUnder(keys, value)
    .map(([key, part]) => [String(key), part] as const)
    .sort(([a], [b]) => (a < b ? -1 : +(a > b)));

/** By the keys in the order that they were set, and then by what is held. No order could be transitive across two. */
function partsToCompare(a: object, b: object): [unknown[], unknown[], string?] {
  const [keys, otherKeys] = [ownKeysOf(a), ownKeysOf(b)];
  const [held, otherHeld] = [heldBy(a), heldBy(b)];
  const native = builtInOf(a);
  // An Error's cause, or a Set, may have no order, and needs none while the two are equal.
  if (native === 'Error' || native === 'Map' || native === 'Set') {
    for (const i of held.keys()) if (deepEquals(held[i], otherHeld[i]) === true) held[i] = otherHeld[i] = 0;
  }
  if (keys.some((key, index) => index < otherKeys.length && key !== otherKeys[index])) {
    const needs = 'values that set their keys in one order, or that are equal';
    return [[sortedEntries(keys, a), held], [sortedEntries(otherKeys, b), otherHeld], needs];
  }
  const mine = [keys.map((key) => read(a, key)), held];
  const theirs = [otherKeys.map((key) => read(b, key)), otherHeld];
  // The indices of an array are its first keys.
  if (native === 'Array' || native === 'TypedArray')
    return [
      [held, mine[0]],
      [otherHeld, theirs[0]],
    ];
  return [mine, theirs];
}

/** Whether a field can be `undefined`, as far as can be told without looking up a `Field.later`. */
const mayBeLeftOut = (description: Description): boolean =>
  description.role === 'lazy' ? mayBeLeftOut(description.inner!) : ['optional', 'later'].includes(description.role!);

/** The constructor's position, then each field. One that is left out is an empty list, which comes first. */
function withOptionalFields(value: object): unknown[] {
  const { index, fields, described, lazy } = variantOf(value)!;
  const partAt = (i: number) => {
    const part = read(value, fields[i]);
    return part === undefined && described && mayBeLeftOut(described.by[i]) ? [] : [part];
  };
  // A lazy field is read only if the comparison gets so far.
  const putOff = (i: number) => Object.defineProperty([], 0, { get: () => partAt(i) });
  return [index, ...fields.map((_, i) => (lazy?.[i] ? putOff(i) : partAt(i)))];
}

export const deriveOrd: Deriver = (type, refuse) => {
  if (type.variants.some(({ described }) => described?.by.some(mayBeLeftOut))) {
    return { given: { compare: derivedCompare((a, b) => [withOptionalFields(a), withOptionalFields(b)]) } };
  }
  if (type.constructors) return { given: { compare: deepCompare } };
  assertReadable(type, refuse);
  return { given: { compare: derivedCompare(partsToCompare) } };
};
