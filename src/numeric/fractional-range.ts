// Haskell's ranges for Double and Ratio: the nth element is `first + n * step`, up to half a step past the end.
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { $BigInt, $Number, isFinite as isFiniteNumber } from '../realm/intrinsics.js';

export interface Arithmetic<T> {
  readonly plus: (a: T, b: T) => T;
  readonly minus: (a: T, b: T) => T;
  readonly times: (a: T, b: T) => T;
  readonly atMost: (a: T, b: T) => boolean;
  readonly isFinite: (a: T) => boolean;
  /** For Numbers, it takes a Number too. */
  readonly whole: (n: bigint) => T;
  /** About how many steps fit in a distance. */
  readonly estimate: (distance: T, step: T) => bigint;
  readonly half: T;
}

/** The first index at which `holds` fails. The estimate of the index before it may be off where the elements are rounded. */
function firstFailure(holds: (index: bigint) => boolean, estimate: bigint): bigint {
  if (holds(estimate) && !holds(estimate + 1n)) return estimate + 1n;
  let low = 0n;
  let high = 1n;
  for (; holds(high); high *= 2n) low = high;
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return high;
}

export function fractionalRange<T>(
  { plus, minus, times, atMost, isFinite, whole, estimate, half }: Arithmetic<T>,
  first: T,
  next: T | undefined,
  last: T | undefined,
): { end: Maybe<bigint>; elementAt: (index: bigint) => T } {
  const step = next === undefined ? whole(1n) : minus(next, first);
  const elementAt = (index: bigint): T => plus(first, times(whole(index), step));
  if (last === undefined) return { end: Nothing, elementAt };

  const limit = plus(last, times(step, half));
  const ascends = atMost(whole(0n), step);
  const isWithin = (index: bigint) => (ascends ? atMost(elementAt(index), limit) : atMost(limit, elementAt(index)));
  const neverArrives = (ascends && atMost(step, whole(0n))) || !isFinite(first) || !isFinite(limit);
  if (!isWithin(0n)) return { end: Just(0n), elementAt };
  if (neverArrives) return { end: Nothing, elementAt };
  return { end: Just(firstFailure(isWithin, estimate(minus(limit, first), step))), elementAt };
}

export const numberArithmetic: Arithmetic<number> = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: (a, b) => a * b,
  atMost: (a, b) => a <= b,
  isFinite: isFiniteNumber,
  whole: $Number,
  estimate(distance, step) {
    const steps = distance / step;
    return isFiniteNumber(steps) ? $BigInt(steps - (steps % 1)) : 0n;
  },
  half: 0.5,
};
