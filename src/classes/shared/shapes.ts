// The forms that many methods share, and the flipped twin that follows from a method.
import { sameType } from '../../core/checks.js';
import type { MethodSpec } from '../../core/class.js';
import { isRefusal } from '../../core/errors.js';
import type { Callback, Implementation } from '../../core/records.js';

type Derive = MethodSpec['derive'];

export const unary = (derive?: Derive): MethodSpec => ({ takes: [], derive });

export const binary = (derive?: Derive): MethodSpec => ({ takes: [sameType], derive });

export const constant = (...takes: MethodSpec['takes']): MethodSpec => ({ takes, constant: true });

/** The method named `original`, with its operands swapped. */
export const flipped = (original: string): MethodSpec =>
  binary(
    ({ [original]: implementation }) =>
      (self, other) =>
        implementation(other, self),
  );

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
