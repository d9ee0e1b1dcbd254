import { filterableClass, type Filterable } from '../classes/collections/filterable.js';
import type { Foldable } from '../classes/collections/foldable.js';
import type { Traversable } from '../classes/collections/traversable.js';
import { monoidClass, type StrongMonoid } from '../classes/combining/monoid.js';
import { semigroupClass, type Semigroup } from '../classes/combining/semigroup.js';
import type { Eq } from '../classes/comparing/eq.js';
import type { Ord } from '../classes/comparing/ord.js';
import type { Show } from '../classes/comparing/show.js';
import type { StrongChainRec } from '../classes/loops/chain-rec.js';
import type { Extend } from '../classes/loops/extend.js';
import type { Alt } from '../classes/mapping/alt.js';
import type { Monad } from '../classes/mapping/monad.js';
import { plusClass, type StrongPlus } from '../classes/mapping/plus.js';
import { Left, Right, type Either } from '../constructors/either.js';
import { isJust, Just, maybeType, Nothing, type Maybe, type MaybeKind } from '../constructors/maybe.js';
import { aFunction, anything, AWAIT_FIRST, hasPassed } from '../core/checks.js';
import { outOfRange } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import type { Callback } from '../core/type-info.js';
import type { ElementOf, Holding, OfKind, UseDo } from '../type-level/kind.js';
import type { TypeModule } from '../type-level/representative.js';
import { addPlainNames, defineInstances, defineOwnMethod } from './define-instances.js';
import { defineShortCircuits } from './short-circuit.js';

/** Declared once, apart from the merged interface, so that the compiler shares them among all Maybe types. */
interface OwnMethods {
  /** Changes the value with a function. `Nothing` is returned as it is. */
  map<A, B>(this: Holding<A>, f: (value: A) => B): Maybe<B>;
  /** Passes the value to the next step, which returns a Maybe. `Nothing` is returned as it is. */
  chain<A, U extends OfKind<MaybeKind>>(this: Holding<A>, f: (value: A) => U | UseDo): Maybe<U[' element']>;
  /** Returns this if it has a value, and otherwise `other`. */
  alt<A, U extends OfKind<MaybeKind>>(this: Holding<A>, other: U): Maybe<A | U[' element']>;
  /** Returns this if it has a value. Otherwise it calls a function, and returns the Maybe from that. */
  orElse<A, U extends OfKind<MaybeKind>>(this: Holding<A>, other: () => U | UseDo): Maybe<A | U[' element']>;
  /** Returns this if its value passes the test, and otherwise `Nothing`. */
  filter<A, B extends A>(this: Holding<A>, test: (value: A) => value is B): Maybe<B>;
  filter<A>(this: Holding<A>, test: (value: A) => unknown): Maybe<A>;
  /** Calls a function with the value, if there is one, for its side effect. Returns this Maybe. */
  tap<T>(this: T, f: (value: ElementOf<T>) => unknown): T;
  /** Calls `f` with the value and returns the result, or returns `fallback` for `Nothing`. */
  maybe<A, B, C>(this: Holding<A>, fallback: B, f: (value: A) => C): B | C;
  maybe<A, B>(this: Holding<A>, fallback: B): <C>(f: (value: A) => C) => B | C;
  /** Returns the value, or `fallback` for `Nothing`. */
  fromMaybe<A, B>(this: Holding<A>, fallback: B): A | B;
  /** Returns the value. Throws a RangeError for `Nothing`. */
  fromJust<A>(this: Holding<A>): A;
  /** Returns `Right` of the value, or `Left` of `error` for `Nothing`. */
  toEither<A, E>(this: Holding<A>, error: E): Either<E, A>;
  /** Returns the value, or `null` for `Nothing`. */
  toNullable<A>(this: Holding<A>): A | null;
  isJust(): this is { readonly [Symbol.toStringTag]: 'Just' };
  isNothing(): this is { readonly [Symbol.toStringTag]: 'Nothing' };
}

declare module '../constructors/maybe.js' {
  interface MaybeMethods
    extends
      Eq,
      Ord,
      Show,
      Monad,
      Alt,
      StrongPlus,
      Semigroup,
      StrongMonoid,
      Foldable,
      Traversable,
      Filterable,
      Extend,
      StrongChainRec,
      OwnMethods {}
}

export interface MaybeTR extends TypeModule<MaybeKind> {
  readonly Nothing: typeof Nothing;
  readonly Just: typeof Just;
  maybe<B>(fallback: B): <A, C>(f: (value: A) => C) => (maybe: Maybe<A>) => B | C;
  orElse<U extends OfKind<MaybeKind>>(other: () => U | UseDo): <A>(maybe: Maybe<A>) => Maybe<A | U[' element']>;
  fromMaybe<B>(fallback: B): <A>(maybe: Maybe<A>) => A | B;
  tap<A>(f: (value: A) => unknown): (maybe: Maybe<A>) => Maybe<A>;
  fromJust<A>(maybe: Maybe<A>): A;
  toEither<E>(error: E): <A>(maybe: Maybe<A>) => Either<E, A>;
  toNullable<A>(maybe: Maybe<A>): A | null;
  isJust<A>(maybe: Maybe<A>): maybe is Just<A>;
  isNothing<A>(maybe: Maybe<A>): maybe is Nothing<A>;
}

/** Stands for the type Maybe, where a function such as `traverse` or `Do` must be told a type. */
export const MaybeTR = maybeType.representative as MaybeTR;

type M = Maybe<unknown>;

const append = dispatcher(semigroupClass.methods.append);

defineShortCircuits(maybeType, Just);
defineInstances<M>(maybeType, [plusClass, semigroupClass, monoidClass, filterableClass], {
  zero: () => Nothing,
  append: (maybe, other: M) =>
    !isJust(maybe) ? other : isJust(other) ? Just(append(maybe.value, other.value)) : maybe,
  empty: () => Nothing,
  filter: (maybe, test: Callback) =>
    isJust(maybe) && hasPassed(test(maybe.value), 'filter', AWAIT_FIRST) ? maybe : Nothing,
});
addPlainNames(maybeType, 'filter');

defineOwnMethod<M>(maybeType, 'maybe', [anything, aFunction], (maybe, fallback, f: Callback) =>
  isJust(maybe) ? f(maybe.value) : fallback,
);
defineOwnMethod<M>(maybeType, 'fromMaybe', [anything], (maybe, fallback) => (isJust(maybe) ? maybe.value : fallback));
defineOwnMethod<M>(maybeType, 'fromJust', [], (maybe) => (isJust(maybe) ? maybe.value : outOfRange('a Just', maybe)));
defineOwnMethod<M>(maybeType, 'toEither', [anything], (maybe, error) =>
  isJust(maybe) ? Right(maybe.value) : Left(error),
);
defineOwnMethod<M>(maybeType, 'toNullable', [], (maybe) => (isJust(maybe) ? maybe.value : null));
defineOwnMethod<M>(maybeType, 'isJust', [], isJust);
defineOwnMethod<M>(maybeType, 'isNothing', [], (maybe) => !isJust(maybe));
