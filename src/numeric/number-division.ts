// Division of Numbers to a whole quotient, by the rules of Python's `//` and `%`. The operands are finite, and the
// divisor is not zero. Adding zero turns a result of -0 into 0.
import { round } from '../realm/intrinsics.js';

/** `%` is always exact. */
export const remainder = (a: number, b: number): number => (a % b) + 0;

/** Rounding toward zero gives a quotient that is one too high when the remainder and the divisor differ in sign. */
const isTooHigh = (rest: number, b: number): boolean => rest !== 0 && rest < 0 !== b < 0;

/** It rounds at most once, where `((a % b) + b) % b` loses the digits of a remainder that is far smaller than `b`. */
export function modulus(a: number, b: number): number {
  const rest = remainder(a, b);
  return isTooHigh(rest, b) ? rest + b : rest;
}

/** The whole number nearest to a quotient that is whole but for rounding errors. A half goes down, as in Python. */
const nearestWhole = (quotient: number): number => 0 - round(-quotient);

/** `Math.floor(a / b)` would be one too high where the division rounds up to a whole number, as `1 / 0.1` does. */
export function flooredQuotient(a: number, b: number): number {
  const rest = a % b;
  const quotient = (a - rest) / b;
  return nearestWhole(isTooHigh(rest, b) ? quotient - 1 : quotient);
}

export const truncatedQuotient = (a: number, b: number): number =>
  a < 0 === b < 0 ? flooredQuotient(a, b) : 0 - flooredQuotient(-a, b);
