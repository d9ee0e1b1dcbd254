// Range   at(a, i) gives an element exactly when 0 <= i < size(a)
import type { Check } from '../core/checks.js';
import { defineClass } from '../core/class.js';
import { fail, outOfRange, type Refusal } from '../core/errors.js';
import { unbox } from '../core/native-types.js';
import type { MaybeKind } from '../data/maybe.js';
import { publish } from '../define/publish.js';
import { $BigInt } from '../realm/intrinsics.js';
import type { Applied, ElementOf, Kind } from '../typing/kind.js';
import type { Always, Itself, Methods, Signature, Unary } from '../typing/signature.js';
import { partial, unary } from './shapes.js';

export interface Indexing<R extends Kind = Itself> extends Signature {
  readonly method: <T>(this: T, index: bigint | number) => Applied<R, ElementOf<T>>;
  readonly pure: <T extends this['self']>(indexed: T, index: bigint | number) => Applied<R, ElementOf<T>>;
  readonly instance: (index: bigint) => Applied<R, ElementOf<this['self']>>;
}

export interface IndexedSignatures {
  at: Indexing;
  safeAt: Indexing<MaybeKind>;
  size: Unary<Always<bigint>>;
  safeSize: Unary<Always<Applied<MaybeKind, bigint>>>;
}

/** An instance always sees a BigInt. */
const anIndex: Check = (value, method) => {
  const index = unbox(value);
  return typeof index === 'bigint' || (typeof index === 'number' && index % 1 === 0)
    ? $BigInt(index)
    : fail(method, 'a BigInt or a whole Number', value);
};

/** A refusal, unless the index is within `size`, which is missing for a container with no end. */
export const outside = (index: bigint, size?: bigint | number): Refusal | undefined =>
  index < 0n || (size !== undefined && index >= size)
    ? outOfRange(`an index of 0 or more${size === undefined ? '' : ` and below ${size}`}`, index)
    : undefined;

export const indexedClass = defineClass<IndexedSignatures>('Indexed', [], {
  ...partial('at', { takes: [anIndex] }),
  ...partial('size', unary()),
});

/** Containers whose elements are numbered from zero. */
export interface Indexed extends Methods<IndexedSignatures> {}
export const Indexed = /* @__PURE__ */ publish<IndexedSignatures, Indexed>(indexedClass);
