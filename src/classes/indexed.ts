import { aWholeNumber } from '../core/checks.js';
import { defineClass, withInstances } from '../core/class.js';
import { outOfRange, type Refusal } from '../core/errors.js';
import { $BigInt, $Number } from '../realm/intrinsics.js';
import type { MaybeKind } from '../data/maybe.js';
import type { Applied, ElementOf, Kind } from '../typing/kind.js';
import type { Always, Itself, Methods, Signature, Unary } from '../typing/signature.js';
import { partial } from './shared/safe.js';
import { unary } from './shared/shapes.js';

export interface Indexing<R extends Kind = Itself> extends Signature {
  readonly method: <T>(this: T, index: bigint | number) => Applied<R, ElementOf<T>>;
  readonly pure: <T extends this['self']>(indexed: T, index: bigint | number) => Applied<R, ElementOf<T>>;
  readonly instance: (index: bigint) => Applied<R, ElementOf<this['self']>>;
}

export interface IndexedSignatures {
  /** `at :: i a ~> bigint -> a` The element at an index. A RangeError if there is none. */
  at: Indexing;
  /** `safeAt :: i a ~> bigint -> Maybe a` `Just` the element at an index, or `Nothing`. */
  safeAt: Indexing<MaybeKind>;
  /** `size :: i a ~> () -> bigint` The number of elements. A RangeError if there is no end. */
  size: Unary<Always<bigint>>;
  /** `safeSize :: i a ~> () -> Maybe bigint` `Just` the number of elements, or `Nothing` if there is no end. */
  safeSize: Unary<Always<Applied<MaybeKind, bigint>>>;
}

/** Containers whose elements are numbered from zero. */
export interface Indexed extends Methods<IndexedSignatures> {}

/** A refusal, unless the index is within `size`, which is missing for a container with no end. */
export const outside = (index: bigint, size?: bigint | number): Refusal | undefined =>
  index < 0n || (size !== undefined && index >= size)
    ? outOfRange(`an index of 0 or more${size === undefined ? '' : ` and below ${size}`}`, index)
    : undefined;

export const indexedClass = defineClass('Indexed', [], {
  ...partial('at', { takes: [aWholeNumber] }),
  ...partial('size', unary()),
});

export const indexedInstances = /* @__PURE__ */ withInstances(indexedClass, {
  Array: {
    at: (xs: unknown[], index: bigint) => outside(index, xs.length) ?? xs[$Number(index)],
    size: (xs: unknown[]) => $BigInt(xs.length),
  },
});
