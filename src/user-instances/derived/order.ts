// Ord: by constructor and then by field or, for an ordinary class, by own enumerable keys and by what is held.
import { deepCompare, derivedCompare } from '../../constructors/ordering.js';
import type { Description } from '../../core/description.js';
import { _compare_ } from '../../core/keys.generated.js';
import { getProperty, isDerived, variantOf } from '../../core/type-info.js';
import { forEach, mapArray, push } from '../../realm/arrays.js';
import { valuesAt } from '../../realm/collections.js';
import { $String, sortArray } from '../../realm/intrinsics.js';
import { defineProperty } from '../../realm/reflect.js';
import { flatSign } from '../../structural/compare.js';
import { deepEquals } from '../../structural/equals.js';
import { nativeOf } from '../../structural/native-contents.js';
import { comparePrimitives } from '../../structural/scalars.js';
import type { Deriver } from '../class-object.js';
import { assertVisibleContents, nativeContentsOf, ownKeysOf } from './ordinary-classes.js';

const sortedEntries = (keys: readonly PropertyKey[], value: object): unknown[] =>
  sortArray(
    mapArray(keys, (key) => [$String(key), getProperty(value, key)] as const),
    (a, b) => comparePrimitives(a[0], b[0]),
  );

/** By the keys in the order that they were set, and then by what is held. No order could be transitive across two. */
function partsToCompare(a: object, b: object): [unknown[], unknown[], string?] {
  const keys = ownKeysOf(a);
  const otherKeys = ownKeysOf(b);
  const held = nativeContentsOf(a);
  const otherHeld = nativeContentsOf(b);
  const native = nativeOf(a);
  // An Error's cause, or a Set, may have no order, and needs none while the two are equal.
  if (native === 'Error' || native === 'Map' || native === 'Set') {
    forEach(held, (part, i) => deepEquals(part, otherHeld[i]) === true && (held[i] = otherHeld[i] = 0));
  }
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

/** Whether `undefined` may stand somewhere in such a field, as far as can be told without looking up a `Field.later`. */
const mayHoldUndefined = (description: Description): boolean =>
  description.role === 'optional' ||
  description.role === 'later' ||
  ('inner' in description ? mayHoldUndefined(description.inner) : 'schema' in description);

/** The value with a list in each place that may be left out. That is empty for `undefined`, and so comes first. */
function comparable(value: unknown, description: Description): unknown {
  if (!mayHoldUndefined(description)) return value;
  const inside = (part: unknown) => ('inner' in description ? comparable(part, description.inner) : part);
  switch (description.role) {
    case 'later':
    case 'lazy':
    case 'where':
    case 'default':
      return inside(value);
    case 'array':
      return mapArray(value as unknown[], inside);
    case 'container':
      // An Ord that a user wrote must see the elements as they are.
      return isDerived(value, _compare_) ? description.elements.map(value, inside) : value;
    default:
      return value === undefined ? [] : [inside(value)];
  }
}

/** The constructor's position, then each field. */
function comparableFields(value: object): unknown[] {
  const { index, fields, described, lazy } = variantOf(value)!;
  const parts: unknown[] = [index];
  forEach(fields, (field, i) => {
    const get = () => (described ? comparable(getProperty(value, field), described.by[i]) : getProperty(value, field));
    // A lazy field is read only if the comparison gets so far.
    if (lazy?.[i]) defineProperty(parts, i + 1, { get });
    else push(parts, get());
  });
  return parts;
}

export const deriveOrd: Deriver = (type, cannotDerive) => {
  if (type.variants.some(({ described }) => described?.by.some(mayHoldUndefined))) {
    return { methods: { compare: derivedCompare((a, b) => [comparableFields(a), comparableFields(b)], flatSign) } };
  }
  if (type.constructors) return { methods: { compare: deepCompare } };
  assertVisibleContents(type, cannotDerive);
  return { methods: { compare: derivedCompare(partsToCompare) } };
};
