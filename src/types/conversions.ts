// From JavaScript's own ways of failing to Maybe and Either.
import { Left, Right, type Either } from '../constructors/either.js';
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { aFunction } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { isThenable } from '../core/natives.js';
import { isFunction } from '../core/type-info.js';

/**
 * Returns `Nothing` for `null` and `undefined`, and `Just` of any other value.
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
 * @deprecated This returns `Right` of the Promise, even if that rejects. Pass the function to `fromPromise`.
 */
export function attempt<A extends PromiseLike<unknown>>(action: (() => A) & IfKnown<A>): Either<unknown, A>;
/** Calls a function. Returns `Right` of its result, or `Left` of what it throws. */
export function attempt<A>(action: () => A): Either<unknown, A>;
export function attempt(action: () => unknown): unknown {
  aFunction(action, 'attempt');
  try {
    return Right(action());
  } catch (error) {
    return Left(error);
  }
}

/**
 * Waits for a Promise, and resolves to `Right` of its result or `Left` of its rejection. Given a function that returns
 * the Promise, it also catches what that function throws.
 */
export function fromPromise<A>(source: PromiseLike<A> | (() => PromiseLike<A> | A)): Promise<Either<unknown, A>>;
export function fromPromise(source: unknown): unknown {
  if (isThenable(source)) return Promise.resolve(source).then(Right, Left);
  if (!isFunction(source)) fail('fromPromise', 'a Promise', source);
  return new Promise((resolve) => resolve(source())).then(Right, Left);
}
