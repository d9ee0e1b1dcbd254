import { variantOf, type Implementation } from '../core/records.js';
import { isArray } from '../realm/intrinsics.js';
import { ELEMENTS } from './walk.js';

/**
 * The keys of a value's parts, if its instance under `key` is the `structural` one, so that a walk may look inside.
 * An array's is, unless it is of a subclass that has an instance of its own.
 */
export function partsOf(value: unknown, key: symbol, structural: Implementation): readonly PropertyKey[] | undefined {
  const variant = variantOf(value);
  const implementation = variant?.type.implementations[key];
  if (implementation) return implementation === structural ? variant.fields : undefined;
  return isArray(value) ? ELEMENTS : undefined;
}
