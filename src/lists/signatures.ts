// The types of the list functions. Each is a function of /pure over any Foldable, and a method of arrays under its key.
import type { EitherKind } from '../constructors/either.js';
import type { MaybeKind } from '../constructors/maybe.js';
import type { _toArray_ } from '../core/keys.generated.js';
import type { Applied, ElementOf, Kind, Made, OfKind, Once, Peer, PlainRecord, Self } from '../type-level/kind.js';
import type { Methods, Signature } from '../type-level/signature.js';

/** An array, a record, a Map, a Set, or a value with an instance of Foldable. */
export type AnyFoldable =
  | readonly unknown[]
  | { readonly [_toArray_]: unknown }
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | PlainRecord;

/** Any value. The `[]` makes TypeScript read an array literal as a tuple. */
type AnyKey = [] | {} | null | undefined;

export interface ListSignatures {
  /** `elem :: Array a ~> a -> boolean` Whether any element equals the value. */
  elem: Forms<
    <A>(this: readonly A[], value: Self<Once<A, A>> | Once<A, A>) => boolean,
    <T extends AnyFoldable>(foldable: T, value: Self<ElementOf<T>> | ElementOf<T>) => boolean
  >;
  /** `sum :: Array a ~> a -> a` The sum of `zero` and the elements. `zero` tells the type, and is the result when there are none. */
  sum: Forms<
    <A, N extends Peer<A>>(this: readonly A[], zero: N) => Made<N>,
    <T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, zero: N) => Made<N>
  >;
  /** `sumOn :: Array a ~> (a -> n) -> n -> n` The sum of `zero` and each element's key. `zero` tells the type, and is the result when there are none. */
  sumOn: Forms<
    {
      <A, K, N extends Peer<K>>(this: readonly A[], key: (element: A) => K, zero: N): Made<N>;
      <A, K>(this: readonly A[], key: (element: A) => K): <N extends Peer<K>>(zero: N) => Made<N>;
    },
    <T extends AnyFoldable, K, N extends Peer<K>>(foldable: T, key: (element: ElementOf<T>) => K, zero: N) => Made<N>
  >;
  /** `product :: Array a ~> a -> a` The product of `one` and the elements. `one` tells the type, and is the result when there are none. */
  product: Forms<
    <A, N extends Peer<A>>(this: readonly A[], one: N) => Made<N>,
    <T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, one: N) => Made<N>
  >;
  /** `minimum :: Array a ~> () -> Maybe a` `Just` the least element, or `Nothing` if there is none. Of equals, it is the first. */
  minimum: OfElements<MaybeKind>;
  /** `maximum :: Array a ~> () -> Maybe a` `Just` the greatest element, or `Nothing` if there is none. Of equals, it is the last. */
  maximum: OfElements<MaybeKind>;
  /** `minimumOn :: Array a ~> ...(a -> k) -> Maybe a` `Just` the first element with the least key, or `Nothing` if there are no elements. Each further key breaks the ties of the one before. */
  minimumOn: ByKeys<MaybeKind>;
  /** `maximumOn :: Array a ~> ...(a -> k) -> Maybe a` `Just` the first element with the greatest key, or `Nothing` if there are no elements. Each further key breaks the ties of the one before. */
  maximumOn: ByKeys<MaybeKind>;
  /** `sort :: Array a ~> () -> Array a` The elements from least to greatest. Equal ones keep their order. */
  sort: OfElements<ArrayKind>;
  /** `sortOn :: Array a ~> ...(a -> k) -> Array a` A new array of the elements, ordered by a key. Each further key breaks the ties of the one before, and `descending` reverses a key. Elements that still tie keep their order. */
  sortOn: ByKeys<ArrayKind>;
  /** `groupOn :: Array a ~> (a -> k) -> Array [k, Array a]` `[key, members]` for each distinct key, in the order of first appearance. */
  groupOn: Forms<
    <A, K extends AnyKey>(this: readonly A[], key: (element: A) => K) => [K, A[]][],
    <T extends AnyFoldable, K extends AnyKey>(foldable: T, key: (element: ElementOf<T>) => K) => [K, ElementOf<T>[]][]
  >;
  /** `unique :: Array a ~> () -> Array a` The first of each distinct element. */
  unique: OfElements<ArrayKind>;
  /** `uniqueOn :: Array a ~> (a -> k) -> Array a` The first element with each distinct key. */
  uniqueOn: ByKey<ArrayKind>;
  /** `difference :: Array a ~> t a -> Array a` The elements that equal none of the others. Repeats stay. */
  difference: AgainstOthers;
  /** `intersection :: Array a ~> t a -> Array a` The elements that equal some of the others. Repeats stay. */
  intersection: AgainstOthers;
  /** `partition :: Array a ~> (a -> boolean) -> [Array a, Array a]` The elements that pass the test, and those that fail it. */
  partition: Forms<
    {
      <A, B extends A>(this: readonly A[], test: (element: A) => element is B): [B[], Exclude<A, B>[]];
      <A>(this: readonly A[], test: (element: A) => unknown): [A[], A[]];
    },
    {
      <T extends AnyFoldable, B extends ElementOf<T>>(
        foldable: T,
        test: (element: ElementOf<T>) => element is B,
      ): [B[], Exclude<ElementOf<T>, B>[]];
      <T extends AnyFoldable>(foldable: T, test: (element: ElementOf<T>) => unknown): [ElementOf<T>[], ElementOf<T>[]];
    }
  >;
  /** `partitionEithers :: Array (Either e a) ~> () -> [Array e, Array a]` The values of the Lefts, and those of the Rights. */
  partitionEithers: Forms<
    <U extends OfKind<EitherKind>>(this: readonly U[]) => Sides<U>,
    <T extends AnyFoldable>(foldable: T & IfEithers<ElementOf<T>>) => Sides<ElementOf<T>>
  >;
  /** `zip :: Array a ~> t b -> Array [a, b]` Each element beside the one at its place among the others, as far as the shorter goes. */
  zip: Forms<
    <A, U extends AnyFoldable>(this: readonly A[], others: U) => [A, ElementOf<U>][],
    <T extends AnyFoldable, U extends AnyFoldable>(foldable: T, others: U) => [ElementOf<T>, ElementOf<U>][]
  >;
  /** `chunksOf :: Array a ~> number -> Array (Array a)` The elements in arrays of that size, the last perhaps shorter. */
  chunksOf: Forms<
    <A>(this: readonly A[], size: number) => A[][],
    <T extends AnyFoldable>(foldable: T, size: number) => ElementOf<T>[][]
  >;
}

/** The methods of arrays that belong to no class. */
export interface Lists extends Methods<ListSignatures> {}

/** No instance writes these, so they have two of a Signature's three forms. */
export interface Forms<Method, Pure> extends Signature {
  readonly method: Method;
  readonly pure: Pure;
}

export interface ArrayKind extends Kind {
  readonly type: this['element'][];
}

export interface OfElements<R extends Kind> extends Signature {
  readonly method: <A>(this: readonly A[]) => Applied<R, A>;
  readonly pure: <T extends AnyFoldable>(foldable: T) => Applied<R, ElementOf<T>>;
}

export interface ByKey<R extends Kind> extends Signature {
  readonly method: <A>(this: readonly A[], key: (element: A) => unknown) => Applied<R, A>;
  readonly pure: <T extends AnyFoldable>(
    foldable: T,
    key: (element: ElementOf<T>) => unknown,
  ) => Applied<R, ElementOf<T>>;
}

export interface ByKeys<R extends Kind> extends Signature {
  readonly method: <A>(
    this: readonly A[],
    key: (element: A) => unknown,
    ...further: ((element: A) => unknown)[]
  ) => Applied<R, A>;
  readonly pure: <T extends AnyFoldable>(
    foldable: T,
    key: (element: ElementOf<T>) => unknown,
    ...further: ((element: ElementOf<T>) => unknown)[]
  ) => Applied<R, ElementOf<T>>;
}

export interface AgainstOthers extends Signature {
  readonly method: <A>(this: readonly A[], others: AnyFoldable) => A[];
  readonly pure: <T extends AnyFoldable>(foldable: T, others: AnyFoldable) => ElementOf<T>[];
}

type IfEithers<U> = [U] extends [OfKind<EitherKind>] ? unknown : never;

type Sides<U> = [U] extends [OfKind<EitherKind>] ? [U[' context'][], U[' element'][]] : never;
