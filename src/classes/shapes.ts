// The forms that many methods share, and the flipped and safe twins that follow from a method.
import { sameType } from '../core/checks.js';
import type { MethodSpec } from '../core/class.js';
import { isRefusal, refusal } from '../core/errors.js';
import type { Implementation } from '../core/records.js';
import { Just, Nothing } from '../data/maybe.js';
import { $RangeError } from '../realm/intrinsics.js';

type Derive = MethodSpec['derive'];

export const unary = (derive?: Derive): MethodSpec => ({ takes: [], derive });

export const binary = (derive?: Derive): MethodSpec => ({ takes: [sameType], derive });

export const constant = (...takes: MethodSpec['takes']): MethodSpec => ({ takes, constant: true });

/** Carries on from an implementation's result. A refusal is passed up, so that the outer method is named in it. */
export const andThen =
  <Result, Self = unknown>(
    first: Implementation,
    next: (result: Result, self: Self, other: Self) => unknown,
  ): Implementation =>
  (self, other) => {
    const result = first(self, other);
    return isRefusal(result) ? result : next(result as Result, self as Self, other as Self);
  };

/** The method named `original`, with its operands swapped. */
export const flipped = (original: string): MethodSpec =>
  binary(
    ({ [original]: implementation }) =>
      (self, other) =>
        implementation(other, self),
  );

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

export const safeName = (name: string): string => `safe${name[0].toUpperCase()}${name.slice(1)}`;

/** A method that may end in a RangeError, and its safe twin. */
export const partial = (name: string, spec: MethodSpec): Record<string, MethodSpec> => ({
  [name]: spec,
  [safeName(name)]: { ...spec, derive: (own) => toSafe(own[name]) },
});
