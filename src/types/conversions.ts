// From JavaScript's own ways of failing to Maybe and Either.
import { Left, Right, type Either } from '../constructors/either.js';
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { aFunction } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { isThenable } from '../core/natives.js';
import { isFunction } from '../core/type-info.js';

/**
 * `Nothing` for `null` and `undefined`, and `Just` of any other value.
 * @example
 * ```ts
 * import { fromNullable } from 'es-typeclasses/prelude';
 *
 * fromNullable([1, 2].find((n) => n > 1)); // => Just(2)
 * ```
 */
export const fromNullable = <A>(value: A): Maybe<NonNullable<A>> =>
  value === null || value === undefined ? Nothing : Just(value);

/** `never` unless `A` is a type of its own, which `any` and `never` are not. */
type IfKnown<A> = 0 extends 1 & A ? never : [A] extends [never] ? never : unknown;

/**
 * `Right` of what the function returns, or `Left` of what it throws.
 * @deprecated This gives `Right` of the Promise, even one that rejects. Pass the function to `fromPromise`.
 */
export function attempt<A extends PromiseLike<unknown>>(action: (() => A) & IfKnown<A>): Either<unknown, A>;
/** `Right` of what the function returns, or `Left` of what it throws. */
export function attempt<A>(action: () => A): Either<unknown, A>;
export function attempt(action: () => unknown): unknown {
  aFunction(action, 'attempt');
  try {
    return Right(action());
  } catch (error) {
    return Left(error);
  }
}

/** A Promise of `Right` of the result, or of `Left` of the reason for a rejection. A function's throw is one too. */
export function fromPromise<A>(source: PromiseLike<A> | (() => PromiseLike<A> | A)): Promise<Either<unknown, A>>;
export function fromPromise(source: unknown): unknown {
  if (isThenable(source)) return Promise.resolve(source).then(Right, Left);
  if (!isFunction(source)) fail('fromPromise', 'a Promise', source);
  return new Promise((resolve) => resolve(source())).then(Right, Left);
}
