// The methods of Indexed that need no data type.
import { aWholeNumber, type Check } from '../../core/checks.js';
import { createMethod } from '../../core/class.js';
import { outOfRange, type Refusal } from '../../core/errors.js';
import { arrayType } from '../../core/native-types.js';
import { $BigInt, $Number } from '../../realm/intrinsics.js';

/** A refusal, unless the index is within `size`, which is missing for a container with no end. */
export const refuseIndex = (index: bigint | number, size?: bigint | number): Refusal | undefined =>
  index < 0 || (size !== undefined && index >= size)
    ? outOfRange(`an index of 0 or more${size === undefined ? '' : ` and below ${size}`}`, index)
    : undefined;

export const refuseEndless = (enumeration: unknown): Refusal => outOfRange('an Enumeration with an end', enumeration);

/** An array takes a Number as it is. Any other implementation, which a user may have written, sees a BigInt. */
const anIndex: Check = (index, method, type) =>
  type === arrayType && typeof index === 'number' && index % 1 === 0 ? index : aWholeNumber(index, method);

function atInArray(xs: readonly unknown[], index: bigint | number): unknown {
  const position = $Number(index);
  return position >= 0 && position < xs.length ? xs[position] : refuseIndex(index, xs.length);
}

export const at = /* @__PURE__ */ createMethod('Indexed', 'at', { takes: [anIndex], forNatives: { Array: atInArray } });

export const size = /* @__PURE__ */ createMethod('Indexed', 'size', {
  takes: [],
  forNatives: { Array: (xs: unknown[]) => $BigInt(xs.length) },
});
