import type { MaybeKind } from '../../constructors/maybe.js';
import { defineClass } from '../../core/class.js';
import type { Applied, ElementOf, Kind } from '../../type-level/kind.js';
import type { Always, Itself, Methods, Signature, Unary } from '../../type-level/signature.js';
import { classObject } from '../../user-instances/class-object.js';
import { safeMethod } from '../shared/safe.js';
import { at, size } from './indexed.access.js';

export interface Indexing<R extends Kind = Itself> extends Signature {
  readonly method: <T>(this: T, index: bigint | number) => Applied<R, ElementOf<T>>;
  readonly pure: <T extends this['self']>(indexed: T, index: bigint | number) => Applied<R, ElementOf<T>>;
  readonly instance: (index: bigint) => Applied<R, ElementOf<this['self']>>;
}

export interface IndexedSignatures {
  /**
   * `at :: i a ~> bigint -> a`
   * Returns the element at an index, which is a whole Number or a BigInt. Throws a RangeError if there is none, or if
   * the index is negative.
   */
  at: Indexing;
  /** `safeAt :: i a ~> bigint -> Maybe a` Returns `Just` the element at an index, or `Nothing` if there is none. */
  safeAt: Indexing<MaybeKind>;
  /**
   * `size :: i a ~> () -> bigint`
   * Returns the number of elements, as a BigInt. Throws a RangeError for an endless range.
   */
  size: Unary<Always<bigint>>;
  /**
   * `safeSize :: i a ~> () -> Maybe bigint`
   * Returns `Just` the number of elements, or `Nothing` for an endless range.
   */
  safeSize: Unary<Always<Applied<MaybeKind, bigint>>>;
}

/** Containers whose elements are numbered from zero. */
export interface Indexed extends Methods<IndexedSignatures> {}

export const safeAt = /* @__PURE__ */ safeMethod('safeAt', at);

export const safeSize = /* @__PURE__ */ safeMethod('safeSize', size);

export const indexedClass = /* @__PURE__ */ defineClass('Indexed', [], [at, safeAt, size, safeSize]);

export const Indexed = /* @__PURE__ */ classObject<IndexedSignatures, Indexed>(indexedClass);
