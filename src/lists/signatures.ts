// The types of the list functions. Each is a function of /pure over any Foldable, and a method of arrays under its key.
import type { EitherKind } from '../constructors/either.js';
import type { MaybeKind } from '../constructors/maybe.js';
import type { _toArray_ } from '../core/keys.generated.js';
import type {
  Applied,
  Calculated,
  ElementOf,
  Kind,
  OfKind,
  Once,
  Peer,
  PlainRecord,
  Self,
} from '../type-level/kind.js';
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
  /** `elem :: Array a ~> a -> boolean` Tests whether any element equals the value, by `equals`. */
  elem: Forms<
    <A>(this: readonly A[], value: Self<Once<A, A>> | Once<A, A>) => boolean,
    <T extends AnyFoldable>(foldable: T, value: Self<ElementOf<T>> | ElementOf<T>) => boolean
  >;
  /** `sum :: Array a ~> a -> a` Adds up the elements. The argument is the start of the total, such as `0` or `0n`. */
  sum: Forms<
    <A, N extends Peer<A>>(this: readonly A[], zero: N) => Calculated<N>,
    <T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, zero: N) => Calculated<N>
  >;
  /**
   * `sumOn :: Array a ~> (a -> n) -> n -> n`
   * Adds up what a function returns for each element. The last argument is the start of the total, such as `0` or `0n`.
   */
  sumOn: Forms<
    {
      <A, K, N extends Peer<K>>(this: readonly A[], key: (element: A) => K, zero: N): Calculated<N>;
      <A, K>(this: readonly A[], key: (element: A) => K): <N extends Peer<K>>(zero: N) => Calculated<N>;
    },
    <T extends AnyFoldable, K, N extends Peer<K>>(
      foldable: T,
      key: (element: ElementOf<T>) => K,
      zero: N,
    ) => Calculated<N>
  >;
  /**
   * `product :: Array a ~> a -> a`
   * Multiplies the elements. The argument is the start of the total, such as `1` or `1n`.
   */
  product: Forms<
    <A, N extends Peer<A>>(this: readonly A[], one: N) => Calculated<N>,
    <T extends AnyFoldable, N extends Peer<ElementOf<T>>>(foldable: T, one: N) => Calculated<N>
  >;
  /**
   * `minimum :: Array a ~> () -> Maybe a`
   * Returns `Just` the least element, or `Nothing` if there are no elements. If several are least, it takes the first.
   */
  minimum: OfElements<MaybeKind>;
  /**
   * `maximum :: Array a ~> () -> Maybe a`
   * Returns `Just` the greatest element, or `Nothing` if there are no elements. If several are greatest, it takes the
   * last.
   */
  maximum: OfElements<MaybeKind>;
  /**
   * `minimumOn :: Array a ~> ...(a -> k) -> Maybe a`
   * Returns `Just` the first element with the least key, or `Nothing` if there are no elements. Further key functions
   * break ties.
   */
  minimumOn: ByKeys<MaybeKind>;
  /**
   * `maximumOn :: Array a ~> ...(a -> k) -> Maybe a`
   * Returns `Just` the first element with the greatest key, or `Nothing` if there are no elements. Further key
   * functions break ties.
   */
  maximumOn: ByKeys<MaybeKind>;
  /**
   * `sort :: Array a ~> () -> Array a`
   * Returns a new array of the elements, from least to greatest. Numbers sort by value. Equal elements keep their
   * order, and `null` and `undefined` come last.
   */
  sort: OfElements<ArrayKind>;
  /**
   * `sortOn :: Array a ~> ...(a -> k) -> Array a`
   * Returns a new array of the elements, sorted by a key function. Further key functions break ties, and `descending`
   * reverses one. Elements that still tie keep their order. A key that is `null` or `undefined` comes last.
   */
  sortOn: ByKeys<ArrayKind>;
  /**
   * `groupOn :: Array a ~> (a -> k) -> Array [k, Array a]`
   * Groups the elements by a key function. Returns a `[key, members]` pair for each key, in the order that the keys
   * first appear. Keys are compared by `equals`.
   */
  groupOn: Forms<
    <A, K extends AnyKey>(this: readonly A[], key: (element: A) => K) => [K, A[]][],
    <T extends AnyFoldable, K extends AnyKey>(foldable: T, key: (element: ElementOf<T>) => K) => [K, ElementOf<T>[]][]
  >;
  /** `unique :: Array a ~> () -> Array a` Drops each element that equals an earlier one. */
  unique: OfElements<ArrayKind>;
  /** `uniqueOn :: Array a ~> (a -> k) -> Array a` Drops each element whose key equals that of an earlier one. */
  uniqueOn: ByKey<ArrayKind>;
  /**
   * `difference :: Array a ~> t a -> Array a`
   * Keeps the elements that are not in the other list, by `equals`. Repeated elements stay.
   */
  difference: AgainstOthers;
  /**
   * `intersection :: Array a ~> t a -> Array a`
   * Keeps the elements that are also in the other list, by `equals`. Repeated elements stay.
   */
  intersection: AgainstOthers;
  /**
   * `partition :: Array a ~> (a -> boolean) -> [Array a, Array a]`
   * Returns two arrays: the elements that pass the test, and those that fail it.
   */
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
  /**
   * `partitionEithers :: Array (Either e a) ~> () -> [Array e, Array a]`
   * Splits a list of Eithers into two arrays: the values of the Lefts, and the values of the Rights.
   */
  partitionEithers: Forms<
    <U extends OfKind<EitherKind>>(this: readonly U[]) => Sides<U>,
    <T extends AnyFoldable>(foldable: T & IfEithers<ElementOf<T>>) => Sides<ElementOf<T>>
  >;
  /**
   * `zip :: Array a ~> t b -> Array [a, b]`
   * Pairs each element with the one at the same position in the other list. It stops at the end of the shorter list.
   */
  zip: Forms<
    <A, U extends AnyFoldable>(this: readonly A[], others: U) => [A, ElementOf<U>][],
    <T extends AnyFoldable, U extends AnyFoldable>(foldable: T, others: U) => [ElementOf<T>, ElementOf<U>][]
  >;
  /**
   * `chunksOf :: Array a ~> number -> Array (Array a)`
   * Splits the elements into arrays of the given size. The last may be shorter.
   */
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
