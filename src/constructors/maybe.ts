// Maybe, bare. Its instances are in types/maybe-instances.ts.
import { isRefusal, refusal } from '../core/errors.js';
import { holdsResult, type Implementation } from '../core/type-info.js';
import { $RangeError } from '../realm/intrinsics.js';
import type { Case, Singleton } from '../type-level/data-value.js';
import type { Kind, Unmapped } from '../type-level/kind.js';
import { defineType, makeWithValue } from './data-type.js';

export interface MaybeMethods {}
export interface Nothing<A = never> extends Case<'Nothing', [], MaybeKind, never, never, A>, MaybeMethods {}
export interface Just<A> extends Case<'Just', ['value'], MaybeKind, A>, MaybeMethods {
  readonly value: A;
}

/** A value that may be missing: `Just` a value, or `Nothing`. */
export type Maybe<A> = Nothing<A> | Just<A>;

export interface MaybeKind extends Kind, Unmapped {
  readonly type: Maybe<this['element']>;
}

export const maybeType = defineType('Maybe', [
  ['Nothing', []],
  ['Just', ['value'], makeWithValue],
]);

export const { Nothing, Just } = maybeType.representative as {
  /**
   * The Maybe that has no value.
   * @example
   * ```ts
   * import { Nothing } from 'es-typeclasses/prelude';
   *
   * Nothing.map(String).fromMaybe('none'); // => "none"
   * ```
   */
  Nothing: Singleton<Nothing>;
  /**
   * Makes a Maybe that has a value.
   * @example
   * ```ts
   * import { Just } from 'es-typeclasses/prelude';
   *
   * Just(20).map((n) => n + 1); // => Just(21)
   * ```
   */
  Just: { <A>(value: A): Just<A>; readonly prototype: Just<unknown> };
};

export const isJust = holdsResult as <A>(maybe: Maybe<A>) => maybe is Just<A>;

/** Gives `Nothing` where the implementation would end in a RangeError, and hides no other error. */
export const toSafe =
  (implementation: Implementation): Implementation =>
  (self, argument) => {
    try {
      const result = implementation(self, argument);
      if (!isRefusal(result)) return Just(result);
      return refusal.error === $RangeError ? Nothing : result;
    } catch (error) {
      // Only a user's implementation throws: ours refuse.
      if (error instanceof $RangeError) return Nothing;
      throw error;
    }
  };
