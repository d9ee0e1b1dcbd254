// The Static Land functions that follow from a type's instances.
import type { ContextOf, ElementOf, Like, Of, Peer, Self, With, WithBoth } from './kind.js';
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
  traverse<T extends V, U, R extends TypeWith<'pure'> = TypeWith<'pure'>>(
    applicative: R,
    f: (element: ElementOf<T>) => U,
    container: T,
  ): Gathered<T, U, R>;
  filter<T extends V>(test: (element: ElementOf<T>) => unknown, filterable: T): Self<T>;
  bimap<T extends V, F, B>(f: (first: ContextOf<T>) => F, g: (second: ElementOf<T>) => B, both: T): WithBoth<T, F, B>;
  promap<T extends V, X, B>(
    before: (input: X) => unknown,
    after: (output: ElementOf<T>) => B,
    profunctor: T,
  ): Of<Whole, B, X>;
  contramap<T extends V, B>(f: (input: B) => ElementOf<T>, consumer: T): With<T, B>;
  extend<T extends V, B>(f: (container: Self<T>) => B, container: T): With<T, B>;
  extract<T extends V>(container: T): ElementOf<T>;
  invert<T extends V>(value: T): Self<T>;
  chainRec<A, B, E = never>(
    step: <Outcome>(next: (seed: A) => Outcome, done: (result: B) => Outcome, seed: A) => Of<Whole, Outcome, E>,
    seed: A,
  ): Of<Whole, B, E>;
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
  filter: KeyOf<'filter'>;
  bimap: KeyOf<'bimap'>;
  promap: KeyOf<'promap'>;
  contramap: KeyOf<'contramap'>;
  extend: KeyOf<'extend'>;
  extract: KeyOf<'extract'>;
  invert: KeyOf<'invert'>;
  chainRec: ' strong/chainRec';
  of: ' strong/pure';
  empty: ' strong/empty';
  zero: ' strong/zero';
  id: ' strong/id';
}

type Allowed<Methods> = { [Name in keyof Sources]: Sources[Name] extends keyof Methods ? Name : never }[keyof Sources];

export type StaticLand<Whole, V = Of<Whole, unknown, unknown>, Methods = V> = Pick<
  StaticLandFunctions<Whole, V>,
  Allowed<Methods>
>;
