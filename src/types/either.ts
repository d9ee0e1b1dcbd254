import type { Eq } from '../classes/eq.js';
import type { Foldable } from '../classes/foldable.js';
import type { Monad } from '../classes/monad.js';
import type { Ord } from '../classes/ord.js';
import { semigroupClass, type Semigroup } from '../classes/semigroup.js';
import type { Show } from '../classes/show.js';
import type { Traversable } from '../classes/traversable.js';
import { aFunction, anything } from '../core/checks.js';
import { defineType, type Maker } from '../core/data-type.js';
import { instance } from '../core/instance.js';
import { read, variantOf } from '../core/records.js';
import type { Data } from '../typing/data.js';
import type { Kind } from '../typing/kind.js';
import type { TypeModule } from '../typing/representative.js';
import { structuralInstances } from './deriving.js';
import { ownMethod, type Callback } from './shared.js';
import { shortCircuitInstances } from './short-circuit.js';

export interface EitherMethods<E, A> extends Eq, Ord, Show, Monad, Semigroup, Foldable, Traversable {
  /** `onLeft` of a Left's value, or `onRight` of a Right's. */
  either<B>(onLeft: (value: E) => B): <C>(onRight: (value: A) => C) => B | C;
  /** A Left's value, or else `fallback`. */
  fromLeft<B>(fallback: B): E | B;
  /** A Right's value, or else `fallback`. */
  fromRight<B>(fallback: B): A | B;
  isLeft(): this is { readonly [Symbol.toStringTag]: 'Left' };
  isRight(): this is { readonly [Symbol.toStringTag]: 'Right' };
}

export interface Left<E, A = never> extends Data<'Left', ['value'], EitherKind, A, E>, EitherMethods<E, A> {
  readonly value: E;
}

export interface Right<A, E = never> extends Data<'Right', ['value'], EitherKind, A, E>, EitherMethods<E, A> {
  readonly value: A;
}

/** One of two values. By custom, a Left is a failure. */
export type Either<E, A> = Left<E, A> | Right<A, E>;

export interface EitherKind extends Kind {
  readonly type: Either<this['context'], this['element']>;
}

export interface EitherTR extends TypeModule<EitherKind> {
  readonly Left: <E>(value: E) => Left<E>;
  readonly Right: <A>(value: A) => Right<A>;
  either<E, B>(onLeft: (value: E) => B): <A, C>(onRight: (value: A) => C) => (either: Either<E, A>) => B | C;
  fromLeft<B>(fallback: B): <E>(either: Either<E, unknown>) => E | B;
  fromRight<B>(fallback: B): <A>(either: Either<unknown, A>) => A | B;
  isLeft<E, A>(either: Either<E, A>): either is Left<E, A>;
  isRight<E, A>(either: Either<E, A>): either is Right<A, E>;
}

type V = Either<unknown, unknown>;

const isRight = (either: V): either is Right<unknown, unknown> => variantOf(either)!.index === 1;

const makeEither: Maker = (Value) => (value) => {
  const either = new Value();
  either.value = value;
  return either;
};

/** No native's method gives an Either, so it is made in one call that a bundler can drop. */
function defineEither(): EitherTR {
  const type = defineType('Either', [
    ['Left', ['value'], makeEither],
    ['Right', ['value'], makeEither],
  ]);
  const representative = type.representative as EitherTR;

  structuralInstances(type);
  shortCircuitInstances<V>(type, isRight, representative.Right);
  instance<V>(type, semigroupClass, { append: (either, other) => (isRight(either) ? either : other) });

  ownMethod<V>(type, 'either', [aFunction, aFunction], (either, onLeft: Callback, onRight: Callback) =>
    (isRight(either) ? onRight : onLeft)(either.value),
  );
  ownMethod<V>(type, 'fromLeft', [anything], (either, fallback) => (isRight(either) ? fallback : either.value));
  ownMethod<V>(type, 'fromRight', [anything], (either, fallback) => (isRight(either) ? either.value : fallback));
  ownMethod<V>(type, 'isLeft', [], (either) => !isRight(either));
  ownMethod<V>(type, 'isRight', [], isRight);
  return representative;
}

/** The representative of Either. */
export const EitherTR = /* @__PURE__ */ defineEither();

/** The first of two possibilities: by custom, a failure. */
export const Left = /* @__PURE__ */ read(EitherTR, 'Left') as EitherTR['Left'];

/** The second of two possibilities: by custom, a success. */
export const Right = /* @__PURE__ */ read(EitherTR, 'Right') as EitherTR['Right'];
