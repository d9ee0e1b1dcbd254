// The forms that many methods share, and the flipped twin that follows from a method.
import { sameType } from '../../core/checks.js';
import { derived, type Method } from '../../core/class.js';
import { isRefusal } from '../../core/errors.js';
import type { Callback, Implementation } from '../../core/records.js';

/** What a method of two operands takes. */
export const OPERAND = [sameType];

/** A method with its operands swapped. */
export const flipped = (name: string, original: Method): Method =>
  derived(name, [original], {
    takes: OPERAND,
    derive:
      ({ [original.name]: implementation }) =>
      (self, other) =>
        implementation(other, self),
  });

/** A method as its class lists it, with a part that only instances need, and that its own function must not carry. */
export const completed = (method: Method, part: Pick<Method, 'derive' | 'fromAlias'>): Method => ({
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
