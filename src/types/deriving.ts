// The instances that Haskell's `deriving` writes. The built-in types, the natives and `derive` all use these.
import { eqClass } from '../classes/eq.js';
import { ordClass } from '../classes/ord.js';
import { showClass } from '../classes/show.js';
import { outOfRange } from '../core/errors.js';
import { instance } from '../core/instance.js';
import type { TypeRecord } from '../core/records.js';
import { $BigInt, $Number } from '../realm/intrinsics.js';
import { deepCompare } from '../structural/compare.js';
import { deepEquals } from '../structural/equals.js';
import { deepShow } from '../structural/show.js';

export function structuralInstances(type: TypeRecord): void {
  instance(type, eqClass, { equals: deepEquals });
  instance(type, ordClass, { compare: deepCompare });
  instance(type, showClass, { show: deepShow });
}

/** Bounded and Enum, for a type whose values can be counted. The count is read late, as a `data` module can grow. */
export const counted = (
  count: () => number,
  valueAt: (index: number) => unknown,
  indexOf: (value: unknown) => number,
) => ({
  minBound: () => valueAt(0),
  maxBound: () => valueAt(count() - 1),
  toEnum: (_: unknown, position: unknown) =>
    (position as bigint) >= 0n && (position as bigint) < count()
      ? valueAt($Number(position))
      : outOfRange(`a position from 0 to ${count() - 1}`, position),
  fromEnum: (value: unknown) => $BigInt(indexOf(value)),
});
