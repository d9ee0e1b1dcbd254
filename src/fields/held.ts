// Checks a value that a field holds already. A constructor's check will not do, as a schema checks only its input.
import { partsOf, type Description, type Reject, type Visit } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { isObject, type TypeInfo } from '../core/type-info.js';
import { keysOf, lookUp } from '../realm/collections.js';
import { deepEquals } from '../structural/equals.js';
import { keepingNotes } from './alternatives.js';
import { checkWith } from './check.js';
import { passes } from './mismatch.js';

const schemaOf = (description: Description): object | undefined =>
  description.role === undefined ? description.schema : undefined;

/** A held value is no thunk, and is not in a codec's plain form. */
function heldBy(description: Description): Description {
  if (description.codec) return heldBy(description.codec.description);
  return description.role === 'lazy' ? heldBy(description.inner) : description;
}

/** The constructor's check, but for the schemas. It checks an object once, however often that is met. */
export function heldChecker(): Visit {
  const checked = new Map<Description, Map<object, unknown>>();
  return function visit(stated, value, reject, type) {
    const description = heldBy(stated);
    if (schemaOf(description)) return value;
    const check = () => checkWith(visit, description, value, reject, type);
    if (!isObject(value) || !partsOf(description).length) return check();
    const results = lookUp(checked, description, () => new Map());
    const result = lookUp(results, value, check);
    if (isObject(result)) results.set(result, result);
    return result;
  };
}

/** A key of a record that its description would drop. */
export const undescribedKeyOf = (record: unknown, names: readonly PropertyKey[]): PropertyKey | undefined =>
  isRecord(record) ? keysOf(record).find((key) => !names.includes(key) && record[key] !== undefined) : undefined;

/** Passes only what the constructor would leave as it is. */
function checkUnchanged(stated: Description, value: unknown, reject: Reject, type: TypeInfo): unknown {
  const description = heldBy(stated);
  const wouldChange =
    (description.role === 'default' && value === undefined) ||
    (description.role === 'record' && undescribedKeyOf(value, description.names) !== undefined) ||
    (schemaOf(description) && deepEquals(description.accept(value, reject, type), value) === false);
  if (wouldChange) reject('a value that needs no change', value);
  return schemaOf(description) ? value : checkWith(checkUnchanged, description, value, reject, type);
}

export const holdsAsItIs = (description: Description, value: unknown, type: TypeInfo): boolean =>
  passes((reject) => checkUnchanged(description, value, reject, type));

/** The first alternative that holds a value as it is or, failing that, that a schema could have given it by. */
export function indexOfHolder(parts: readonly Description[], value: unknown, type: TypeInfo): number {
  const isHolder = (part: Description) =>
    part.role === 'literal' ? part.value === value : holdsAsItIs(part, value, type);
  const index = keepingNotes(() => parts.findIndex(isHolder));
  if (index >= 0) return index;
  const check = heldChecker();
  return parts.findIndex((part) => passes((reject) => check(part, value, reject, type)));
}
