import type { Foldable } from '../classes/collections/foldable.js';
import type { Traversable } from '../classes/collections/traversable.js';
import { semigroupClass, type Semigroup } from '../classes/combining/semigroup.js';
import type { Eq } from '../classes/comparing/eq.js';
import type { Ord } from '../classes/comparing/ord.js';
import type { Show } from '../classes/comparing/show.js';
import type { StrongChainRec } from '../classes/loops/chain-rec.js';
import type { Extend } from '../classes/loops/extend.js';
import type { Alt } from '../classes/mapping/alt.js';
import { bifunctorClass, type Bifunctor } from '../classes/mapping/bifunctor.js';
import type { Monad } from '../classes/mapping/monad.js';
import { eitherType, Left, Right, type Either, type EitherKind } from '../constructors/either.js';
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { Invalid, Valid, type Validation } from '../constructors/validation.js';
import { aFunction, anything } from '../core/checks.js';
import { holdsResult, type Callback } from '../core/type-info.js';
import type { ContextOf, ElementOf, Holding, OfKind, UseDo } from '../type-level/kind.js';
import type { TypeModule } from '../type-level/representative.js';
import { defineInstances, defineOwnMethod } from './define-instances.js';
import { defineFailureMethods } from './result-types.js';
import { defineShortCircuits } from './short-circuit.js';

/** Declared once, apart from the merged interface, so that the compiler shares them among all Either types. */
interface OwnMethods {
  /** Changes a Right's value with a function. A Left is returned as it is. */
  map<A, E, B>(this: Holding<A, E>, f: (value: A) => B): Either<E, B>;
  /** Changes a Left's value with a function. A Right is returned as it is. */
  mapLeft<A, E, F>(this: Holding<A, E>, f: (value: E) => F): Either<F, A>;
  /** Passes a Right's value to the next step, which returns an Either. A Left is returned as it is. */
  chain<A, E, U extends OfKind<EitherKind>>(
    this: Holding<A, E>,
    f: (value: A) => U | UseDo,
  ): Either<E | U[' context'], U[' element']>;
  /** Returns this if it is a Right, and otherwise `other`. */
  alt<A, U extends OfKind<EitherKind>>(this: Holding<A>, other: U): Either<U[' context'], A | U[' element']>;
  /**
   * Returns this if it is a Right. Otherwise it passes the Left's value to a function, and returns the Either from
   * that.
   */
  orElse<A, E, U extends OfKind<EitherKind>>(
    this: Holding<A, E>,
    recover: (reason: E) => U | UseDo,
  ): Either<U[' context'], A | U[' element']>;
  /** Calls `onLeft` with a Left's value or `onRight` with a Right's, and returns the result. */
  either<B, C, A, E>(this: Holding<A, E>, onLeft: (value: E) => B, onRight: (value: A) => C): B | C;
  either<B, A, E>(this: Holding<A, E>, onLeft: (value: E) => B): <C>(onRight: (value: A) => C) => B | C;
  /** Returns a Left's value, or `fallback` for a Right. */
  fromLeft<B, T = this>(this: T, fallback: B): ContextOf<T> | B;
  /** Returns a Right's value, or `fallback` for a Left. */
  fromRight<B, T = this>(this: T, fallback: B): ElementOf<T> | B;
  /** Calls a function with a Right's value, for its side effect. Returns this Either. */
  tap<T>(this: T, f: (value: ElementOf<T>) => unknown): T;
  /** Calls a function with a Left's value, for its side effect. Returns this Either. */
  tapLeft<T>(this: T, f: (reason: ContextOf<T>) => unknown): T;
  /**
   * Returns a Right's value. For a Left, it throws the value if that is an Error, and otherwise an Error with the value
   * as its `cause`.
   */
  orThrow<A>(this: Holding<A>): A;
  /** Returns `Just` a Right's value, or `Nothing` for a Left. */
  toMaybe<A>(this: Holding<A>): Maybe<A>;
  /** Turns a Right into a `Valid`. A Left becomes an `Invalid` of an array with its value. */
  toValidation<A, E>(this: Holding<A, E>): Validation<E[], A>;
  isLeft(): this is { readonly [Symbol.toStringTag]: 'Left' };
  isRight(): this is { readonly [Symbol.toStringTag]: 'Right' };
}

declare module '../constructors/either.js' {
  interface EitherMethods
    extends
      Eq,
      Ord,
      Show,
      Monad,
      Alt,
      Semigroup,
      Foldable,
      Traversable,
      Bifunctor,
      Extend,
      StrongChainRec,
      OwnMethods {}
}

export interface EitherTR extends TypeModule<EitherKind> {
  readonly Left: typeof Left;
  readonly Right: typeof Right;
  either<E, B>(onLeft: (value: E) => B): <A, C>(onRight: (value: A) => C) => (either: Either<E, A>) => B | C;
  orElse<E, U extends OfKind<EitherKind>>(
    recover: (reason: E) => U | UseDo,
  ): <A>(either: Either<E, A>) => Either<U[' context'], A | U[' element']>;
  fromLeft<B>(fallback: B): <E>(either: Either<E, unknown>) => E | B;
  fromRight<B>(fallback: B): <A>(either: Either<unknown, A>) => A | B;
  tap<A>(f: (value: A) => unknown): <E>(either: Either<E, A>) => Either<E, A>;
  tapLeft<E>(f: (reason: E) => unknown): <A>(either: Either<E, A>) => Either<E, A>;
  orThrow<A>(either: Either<unknown, A>): A;
  toMaybe<A>(either: Either<unknown, A>): Maybe<A>;
  toValidation<E, A>(either: Either<E, A>): Validation<E[], A>;
  isLeft<E, A>(either: Either<E, A>): either is Left<E, A>;
  isRight<E, A>(either: Either<E, A>): either is Right<A, E>;
}

/** Stands for the type Either, where a function such as `traverse` or `Do` must be told a type. */
export const EitherTR = eitherType.representative as EitherTR;

type V = { readonly value: unknown };

const isRight: (either: V) => boolean = holdsResult;

defineShortCircuits(eitherType, Right);
defineInstances<V>(eitherType, [semigroupClass, bifunctorClass], {
  append: (either, other) => (isRight(either) ? either : other),
  bimap: (either, f: Callback, g: Callback) => (isRight(either) ? Right(g(either.value)) : Left(f(either.value))),
});
defineFailureMethods(eitherType);

defineOwnMethod<V>(eitherType, 'either', [aFunction, aFunction], (either, onLeft: Callback, onRight: Callback) =>
  (isRight(either) ? onRight : onLeft)(either.value),
);
defineOwnMethod<V>(eitherType, 'fromLeft', [anything], (either, fallback) =>
  isRight(either) ? fallback : either.value,
);
defineOwnMethod<V>(eitherType, 'fromRight', [anything], (either, fallback) =>
  isRight(either) ? either.value : fallback,
);
defineOwnMethod<V>(eitherType, 'toMaybe', [], (either) => (isRight(either) ? Just(either.value) : Nothing));
defineOwnMethod<V>(eitherType, 'toValidation', [], (either) =>
  isRight(either) ? Valid(either.value) : Invalid([either.value]),
);
defineOwnMethod<V>(eitherType, 'isLeft', [], (either) => !isRight(either));
defineOwnMethod<V>(eitherType, 'isRight', [], isRight);
