// How a derived Ord orders what a description holds, where the values themselves have no order.
import { partsOf, unknownKind, type Description } from '../../core/description.js';
import { throwIfRefused } from '../../core/errors.js';
import { _compare_ } from '../../core/keys.generated.js';
import { isDerived, isObject, type TypeInfo } from '../../core/type-info.js';
import { mapArray, someOf } from '../../realm/arrays.js';
import { membersOf } from '../../realm/collections.js';
import { sortArray } from '../../realm/intrinsics.js';
import { compareSign } from '../../structural/compare.js';
import { mapParts } from './parts.js';

/** Whether such a value may lack an order, as far as can be told without looking up a `Field.later`. */
export function needsComparable(description: Description): boolean {
  switch (description.role) {
    case undefined:
      // A schema may give `undefined`.
      return !!description.schema;
    case 'element':
    case 'self':
    case 'literal':
      return false;
    case 'optional':
    case 'later':
    case 'record':
    case 'set':
      return true;
    case 'oneOf':
      return !description.isOrdered;
    case 'default':
    case 'where':
    case 'lazy':
    case 'array':
    case 'tuple':
    case 'container':
      return someOf(partsOf(description), needsComparable);
    default:
      return unknownKind(description);
  }
}

/** `undefined` comes first, then `null`, then the other primitives by the name of their type. */
const comparablePrimitive = (value: unknown): unknown[] =>
  value === undefined ? [] : value === null ? [0] : [1, typeof value, value];

/** A value that has an order, and that stands for this one. */
export function comparable(value: unknown, description: Description, type: TypeInfo): unknown {
  if (!needsComparable(description)) return value;
  const inPart = (inner: unknown, part: Description) => comparable(inner, part, type);
  const inside = (inner: unknown) => comparable(inner, partsOf(description)[0], type);
  switch (description.role) {
    case undefined:
    case 'element':
    case 'self':
    case 'literal':
      return value === undefined ? [] : [value];
    case 'optional':
      return value === undefined ? [] : [comparable(value, description.inner, type)];
    case 'later':
    case 'lazy':
    case 'where':
    case 'default':
      return comparable(value, description.inner, type);
    case 'array':
      return mapArray(value as unknown[], inside);
    case 'tuple':
    case 'record':
      return mapParts(description, value, inPart);
    case 'set':
      return sortArray(mapArray(membersOf(value), inside), (a, b) => throwIfRefused('compare', compareSign(a, b)));
    case 'container':
      // An Ord that a user wrote must see the elements as they are.
      return isDerived(value, _compare_) ? description.elements.map(value, inside) : value;
    case 'oneOf': {
      if (!isObject(value)) return comparablePrimitive(value);
      const index = description.indexOf(value, type);
      // Objects come after the primitives, in the order of their alternatives.
      const rank = 3 + index;
      if (index < 0) return [rank, value];
      const part = description.parts[index];
      // A record's fields follow at once, as each level of arrays would slow the comparison.
      return part.role === 'record' ? mapParts(part, value, inPart, [rank]) : [rank, comparable(value, part, type)];
    }
    default:
      return unknownKind(description);
  }
}
