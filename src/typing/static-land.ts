// The Static Land functions that follow from a type's instances.
import type { ElementOf, Like, Of, Peer, Self, With } from './kind.js';
import type { KeyOf } from './signature.js';
import type { Gathered, TypeWith } from './type-with.js';

type Combine<V> = <T extends V, U extends Peer<T>>(first: T, second: U) => Self<T | U>;

/** `Whole` is the type or its Kind, and `V` is any value of it. */
export interface StaticLandFunctions<Whole, V> {
  equals(first: V, second: V): boolean;
  lte<T extends V>(first: T, second: Peer<T>): boolean;
  concat: Combine<V>;
  alt: Combine<V>;
  compose<T extends V, U extends V>(first: T, next: U): With<T, ElementOf<U>>;
  map<T extends V, B>(f: (element: ElementOf<T>) => B, functor: T): With<T, B>;
  ap<T extends V, U extends Like<T, (element: ElementOf<T>) => unknown>>(
    fns: U,
    values: T,
  ): With<T, ElementOf<ElementOf<U>>, U>;
  chain<T extends V, U extends V>(f: (element: ElementOf<T>) => U, container: T): With<T, ElementOf<U>, U>;
  reduce<T extends V, B>(f: (result: B, element: ElementOf<T>) => B, initial: B, foldable: T): B;
  traverse<T extends V, U>(
    applicative: TypeWith<'pure'>,
    f: (element: ElementOf<T>) => U,
    container: T,
  ): Gathered<T, U>;
  of<A>(value: A): Of<Whole, A>;
  empty(): Of<Whole, never>;
  zero(): Of<Whole, never>;
  id<A>(): Of<Whole, A, A>;
}

/** The property of values that each function follows from. */
interface Sources {
  equals: KeyOf<'equals'>;
  lte: KeyOf<'lte'>;
  concat: KeyOf<'append'>;
  alt: KeyOf<'alt'>;
  compose: KeyOf<'compose'>;
  map: KeyOf<'map'>;
  ap: KeyOf<'ap'>;
  chain: KeyOf<'chain'>;
  reduce: KeyOf<'foldl'>;
  traverse: KeyOf<'traverse'>;
  of: '~strong/pure';
  empty: '~strong/empty';
  zero: '~strong/zero';
  id: '~strong/id';
}

type Allowed<Methods> = { [Name in keyof Sources]: Sources[Name] extends keyof Methods ? Name : never }[keyof Sources];

export type StaticLand<Whole, V = Of<Whole, unknown, unknown>, Methods = V> = Pick<
  StaticLandFunctions<Whole, V>,
  Allowed<Methods>
>;
