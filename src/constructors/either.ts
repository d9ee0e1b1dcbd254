// Either, bare. Its instances are in types/either-instances.ts.
import type { Case } from '../type-level/data-value.js';
import type { Kind, Unmapped } from '../type-level/kind.js';
import { defineType, makeWithValue } from './data-type.js';

export interface EitherMethods {}

// Each has a property that the other lacks. Otherwise the compiler would infer a Left's value from an expected Right's.

export interface Left<E, A = never> extends Case<'Left', ['value'], EitherKind, never, E, A>, EitherMethods {
  readonly value: E;
  readonly ' left': true;
}

export interface Right<A, E = never> extends Case<'Right', ['value'], EitherKind, A, never, A, E>, EitherMethods {
  readonly value: A;
  readonly ' right': true;
}

/** The result of a step that can fail: `Right` of a value, or `Left` of the reason for the failure. */
export type Either<E, A> = Left<E, A> | Right<A, E>;

export interface EitherKind extends Kind, Unmapped {
  readonly type: Either<this['context'], this['element']>;
}

export const eitherType = defineType('Either', [
  ['Left', ['value'], makeWithValue],
  ['Right', ['value'], makeWithValue],
]);

export const { Left, Right } = eitherType.representative as {
  /**
   * Makes a failed Either from the reason for the failure.
   * @example
   * ```ts
   * import { Left, Right } from 'es-typeclasses/prelude';
   *
   * Left('no tea').orElse(() => Right('water')); // => Right("water")
   * ```
   */
  Left: { <E>(value: E): Left<E>; readonly prototype: Left<unknown, unknown> };
  /**
   * Makes a successful Either from its value.
   * @example
   * ```ts
   * import { Left, Right } from 'es-typeclasses/prelude';
   *
   * Right(9).chain((n) => (n < 0 ? Left('negative') : Right(Math.sqrt(n)))); // => Right(3)
   * ```
   */
  Right: {
    // Overloads would lose `A` in `xs.map(Right)`, and an optional parameter would lose an `undefined` in it.
    <A = undefined>(...args: [value: A, ...ignored: unknown[]] | (undefined extends A ? [] : never)): Right<A>;
    readonly prototype: Right<unknown, unknown>;
  };
};
