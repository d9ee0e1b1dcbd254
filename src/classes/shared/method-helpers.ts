// The forms that many methods share, and the flipped twin that follows from a method.
import { sameType } from '../../core/checks.js';
import { methodWithDefault, type Method } from '../../core/class.js';
import { isRefusal } from '../../core/errors.js';
import type { Callback, Implementation } from '../../core/type-info.js';

/** What a method of two operands takes. */
export const OPERAND = [sameType];

/** A method with its operands swapped. */
export const flippedMethod = (name: string, original: Method): Method =>
  methodWithDefault(name, [original], {
    takes: OPERAND,
    derive:
      ({ [original.name]: implementation }) =>
      (self, other) =>
        implementation(other, self),
  });

/** Adds what only a class's instances need to a method, so that its function of /pure does not carry that. */
export const addForInstances = (method: Method, part: Pick<Method, 'derive' | 'fromAlias'>): Method => ({
  ...method,
  ...part,
});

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

export const identity = (value: unknown): unknown => value;

export const composeFunctions =
  (first: Callback, next: Callback): Callback =>
  (input) =>
    next(first(input));
