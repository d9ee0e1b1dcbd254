// Whether what was read back is the value that was written. `equals` alone cannot tell, as that may have no Eq.
import { dataVariantOf, getProperty, isFunction, isObject } from '../core/type-info.js';
import { keysOf, valuesAt } from '../realm/collections.js';
import { deepEquals } from '../structural/equals.js';
import { hasNoEq, isCollection, sameConstructor, Structure, structureOf } from '../structural/structure.js';
import { bytesOf, throughToJson } from '../structural/to-json.js';

/** For each object, a copy that `equals` can look into. */
export type Copies = Map<unknown, unknown>;

/** A function among an instance's fields is a method that its constructor binds, and is new each time. */
const fieldsOfInstance = (instance: object): object =>
  Object.fromEntries(
    keysOf(instance).map((key) => [key, isFunction(getProperty(instance, key)) || getProperty(instance, key)]),
  );

/** What can be seen of an object that has no Eq, unless it shows nothing. */
function partsInSight(value: object): unknown[] | undefined {
  const variant = dataVariantOf(value);
  if (variant) return [variant.type.id, variant.index, ...valuesAt(value, variant.fields)];
  const stated = bytesOf(value) || throughToJson('', value);
  if (stated !== value) return [value.constructor, stated];
  return keysOf(value).length ? [value.constructor, fieldsOfInstance(value)] : undefined;
}

function comparableCopy(value: unknown, copies: Copies): unknown {
  if (!isObject(value)) return value;
  if (copies.has(value)) return copies.get(value);
  const structure = structureOf(value);
  if (!(structure instanceof Structure)) return structure;
  const { kind, test, keys } = structure;
  const parts = test === hasNoEq || test === sameConstructor ? partsInSight(value) : !test && structure.parts;
  if (!parts || ArrayBuffer.isView(parts)) return value;
  // It is noted before it is filled, which ends a cycle.
  const copy: unknown[] = [kind];
  copies.set(value, copy);
  const copyOf = (part: unknown) => comparableCopy(part, copies);
  if (Array.isArray(parts)) {
    const elements = [...parts].map(copyOf);
    copy.push(isCollection(structure) ? new Set(elements) : elements);
  } else {
    // JSON leaves `undefined` out.
    const entries = keys!.map((key) => [key, copyOf(getProperty(parts, key))]);
    copy.push(Object.fromEntries(entries.filter(([, part]) => part !== undefined)));
  }
  return copy;
}

/** It is `undefined` if the two differ in nothing but objects that show nothing of what they hold. */
export function isReadBack(value: unknown, back: unknown, copies: Copies = new Map()): boolean | undefined {
  const copy = comparableCopy(value, copies);
  const verdict = deepEquals(copy, comparableCopy(back, copies));
  // A value that holds this one need not compare it again.
  if (verdict === true && isObject(back)) copies.set(back, copy);
  return typeof verdict === 'boolean' ? verdict : undefined;
}
