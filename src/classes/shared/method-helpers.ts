// The forms that many methods share, and the flipped twin that follows from a method.
import { sameType } from '../../core/checks.js';
import { methodWithDefault, type Method } from '../../core/class.js';
import { fail, isRefusal } from '../../core/errors.js';
import type { Callback, Implementation } from '../../core/type-info.js';
import { $TypeError } from '../../realm/reflect.js';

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

/** Makes a method refuse a third operand, which it would drop. No callback is passed one. */
export const refusingThird = (method: Method, isOperand: (value: unknown) => boolean): Method => ({
  ...method,
  checkExtra(extra) {
    if (isOperand(extra))
      fail(method.name, 'two operands only', extra, $TypeError, 'Call it again for each further one');
  },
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
