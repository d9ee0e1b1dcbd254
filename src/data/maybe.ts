// Maybe, bare. Its instances are in types/maybe.ts.
import { isRefusal, refusal } from '../core/errors.js';
import { variantOf, type Implementation } from '../core/records.js';
import { $RangeError } from '../realm/intrinsics.js';
import type { Case, Singleton } from '../typing/data.js';
import type { Kind } from '../typing/kind.js';
import { defineType, holdingValue } from './data-type.js';

export interface MaybeMethods {}
export interface Nothing<A = never> extends Case<'Nothing', [], MaybeKind, never, never, A>, MaybeMethods {}
export interface Just<A> extends Case<'Just', ['value'], MaybeKind, A>, MaybeMethods {
  readonly value: A;
}

/** A value that may be missing. */
export type Maybe<A> = Nothing<A> | Just<A>;

export interface MaybeKind extends Kind {
  readonly type: Maybe<this['element']>;
}

export const maybeType = defineType('Maybe', [
  ['Nothing', []],
  ['Just', ['value'], holdingValue],
]);

export const { Nothing, Just } = maybeType.representative as {
  /** The missing value. */
  Nothing: Singleton<Nothing>;
  /** A value that is there. */
  Just: { <A>(value: A): Just<A>; readonly prototype: Just<unknown> };
};

/** By position and not by identity, as the `Nothing` may be another copy's. */
export const isJust = <A>(maybe: Maybe<A>): maybe is Just<A> => variantOf(maybe)!.index === 1;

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
