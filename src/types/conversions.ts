// From JavaScript's own ways of failing to Maybe and Either.
import { aFunction } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { read } from '../core/records.js';
import { Left, Right, type Either } from '../data/either.js';
import { Just, Nothing, type Maybe } from '../data/maybe.js';

/** `Nothing` for `null` and `undefined`, and `Just` of any other value. */
export const fromNullable = <A>(value: A): Maybe<NonNullable<A>> =>
  value === null || value === undefined ? Nothing : Just(value);

/** `Right` of what the function returns, or `Left` of what it throws. */
export function attempt<A>(action: () => A): Either<unknown, A> {
  aFunction(action, 'attempt');
  try {
    return Right(action());
  } catch (error) {
    return Left(error);
  }
}

/** A Promise of `Right` of the result, or of `Left` of the reason for a rejection. */
export function fromPromise<A>(promise: PromiseLike<A>): Promise<Either<unknown, A>> {
  if (typeof read(promise, 'then') !== 'function') fail('fromPromise', 'a Promise', promise);
  return Promise.resolve(promise).then<Either<unknown, A>, Either<unknown, A>>(Right, Left);
}
