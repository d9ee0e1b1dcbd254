// The methods of Indexed that need no data type.
import { aWholeNumber } from '../../core/checks.js';
import { createMethod } from '../../core/class.js';
import { outOfRange, type Refusal } from '../../core/errors.js';
import { $BigInt, $Number } from '../../realm/intrinsics.js';

/** A refusal, unless the index is within `size`, which is missing for a container with no end. */
export const refuseIndex = (index: bigint, size?: bigint | number): Refusal | undefined =>
  index < 0n || (size !== undefined && index >= size)
    ? outOfRange(`an index of 0 or more${size === undefined ? '' : ` and below ${size}`}`, index)
    : undefined;

export const refuseEndless = (enumeration: unknown): Refusal => outOfRange('an Enumeration with an end', enumeration);

export const at = /* @__PURE__ */ createMethod('Indexed', 'at', {
  takes: [aWholeNumber],
  forNatives: { Array: (xs: unknown[], index: bigint) => refuseIndex(index, xs.length) ?? xs[$Number(index)] },
});

export const size = /* @__PURE__ */ createMethod('Indexed', 'size', {
  takes: [],
  forNatives: { Array: (xs: unknown[]) => $BigInt(xs.length) },
});
