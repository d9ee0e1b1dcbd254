// Tests whether a value that was read back is the one that was written. `equals` alone cannot, as the value may have no
// Eq.
import { dataVariantOf, getProperty, isFunction, isObject } from '../core/type-info.js';
import { keysOf, valuesAt } from '../realm/collections.js';
import { deepEquals } from '../structural/equals.js';
import { hasNoEq, isCollection, sameConstructor, Structure, structureOf } from '../structural/structure.js';
import { bytesOf, throughToJson } from '../structural/to-json.js';

/** Maps each object to a copy that `equals` can compare. */
export type Copies = Map<unknown, unknown>;

/** Ignores which function a field contains. It is usually a bound method, which is new for each instance. */
const fieldsOfInstance = (instance: object): object =>
  Object.fromEntries(
    keysOf(instance).map((key) => [key, isFunction(getProperty(instance, key)) || getProperty(instance, key)]),
  );

/** Returns the visible contents of an object that has no Eq, or `undefined` if it has none. */
function visiblePartsOf(value: object): unknown[] | undefined {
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
  const parts = test === hasNoEq || test === sameConstructor ? visiblePartsOf(value) : !test && structure.parts;
  if (!parts || ArrayBuffer.isView(parts)) return value;
  // The copy is cached before it is filled, so that a cycle ends.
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

/** Returns `undefined` if the answer depends on objects whose contents are not visible. */
export function isReadBack(value: unknown, back: unknown, copies: Copies = new Map()): boolean | undefined {
  const copy = comparableCopy(value, copies);
  const verdict = deepEquals(copy, comparableCopy(back, copies));
  // This saves comparing the value again as a part of a larger one.
  if (verdict === true && isObject(back)) copies.set(back, copy);
  return typeof verdict === 'boolean' ? verdict : undefined;
}
