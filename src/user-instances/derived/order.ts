// Ord: by constructor and then by field or, for an ordinary class, by own enumerable keys and by what is held.
import { deepCompare, derivedCompare } from '../../constructors/ordering.js';
import { alternativesState, asNewWalk } from '../../core/nested-calls.js';
import { getProperty, variantOf, type TypeInfo } from '../../core/type-info.js';
import { forEach, mapArray, push } from '../../realm/arrays.js';
import { valuesAt } from '../../realm/collections.js';
import { $String, sortArray } from '../../realm/intrinsics.js';
import { defineProperty } from '../../realm/reflect.js';
import { flatSign, type DerivedOrder } from '../../structural/compare.js';
import { deepEquals } from '../../structural/equals.js';
import { VISIBLE_STATE } from '../../structural/lacking.js';
import { nativeOf } from '../../structural/native-contents.js';
import { comparePrimitives } from '../../structural/scalars.js';
import type { Deriver } from '../class-object.js';
import { comparable, needsComparable } from './comparable.js';
import { hiddenStateTest } from './hidden-state.js';
import { assertVisibleContents, nativeContentsOf, ownKeysOf } from './ordinary-classes.js';

const sortedEntries = (keys: readonly PropertyKey[], value: object): unknown[] =>
  sortArray(
    mapArray(keys, (key) => [$String(key), getProperty(value, key)] as const),
    (a, b) => comparePrimitives(a[0], b[0]),
  );

/** By the keys in the order that they were set, and then by what is held. No order could be transitive across two. */
function partsToCompare(
  a: object,
  b: object,
  hidesState: (a: object, b: object) => boolean,
): [unknown[], unknown[], string?] {
  const keys = ownKeysOf(a);
  const otherKeys = ownKeysOf(b);
  const held = nativeContentsOf(a);
  const otherHeld = nativeContentsOf(b);
  const native = nativeOf(a);
  // An Error's cause, or a Set, may have no order, and needs none while the two are equal.
  if (native === 'Error' || native === 'Map' || native === 'Set') {
    forEach(held, (part, i) => {
      if (deepEquals(part, otherHeld[i]) !== true) return;
      held[i] = 0;
      otherHeld[i] = 0;
    });
  }
  const looksEqual = !keys.length && !otherKeys.length && deepEquals(held, otherHeld) === true;
  if (looksEqual && hidesState(a, b)) return [[0], [1], VISIBLE_STATE];
  for (let i = 0; i < keys.length && i < otherKeys.length; i++) {
    if (keys[i] === otherKeys[i]) continue;
    const needs = 'values that set their keys in one order, or that are equal';
    return [[sortedEntries(keys, a), held], [sortedEntries(otherKeys, b), otherHeld], needs];
  }
  // The indices of an array are its first keys.
  const isIndexed = native === 'Array' || native === 'TypedArray';
  const inOrder = (values: unknown[], contents: unknown[]) => (isIndexed ? [contents, values] : [values, contents]);
  return [inOrder(valuesAt(a, keys), held), inOrder(valuesAt(b, otherKeys), otherHeld)];
}

function orderOfClass(type: TypeInfo): DerivedOrder {
  const hidesState = hiddenStateTest(type);
  return (a, b) => partsToCompare(a, b, hidesState);
}

const inOneWalk = <A>(action: () => A): A => asNewWalk(() => alternativesState.run(action));

/** The constructor's position, then each field. */
function comparableFields(value: object): unknown[] {
  const { type, index, fields, described, lazy } = variantOf(value)!;
  const parts: unknown[] = [index];
  forEach(fields, (field, i) => {
    const get = () =>
      described ? comparable(getProperty(value, field), described.by[i], type) : getProperty(value, field);
    // A lazy field is read only if the comparison gets so far.
    if (lazy?.[i]) defineProperty(parts, i + 1, { get: () => inOneWalk(get) });
    else push(parts, get());
  });
  return parts;
}

const fieldsToCompare = (a: object, b: object): [unknown[], unknown[]] =>
  inOneWalk(() => [comparableFields(a), comparableFields(b)]);

export const deriveOrd: Deriver = (type, cannotDerive) => {
  if (type.variants.some(({ described }) => described?.by.some(needsComparable))) {
    return { methods: { compare: derivedCompare(fieldsToCompare, flatSign) } };
  }
  if (type.constructors) return { methods: { compare: deepCompare } };
  assertVisibleContents(type, cannotDerive);
  return { methods: { compare: derivedCompare(orderOfClass(type)) } };
};
