// Haskell's ranges for Double and Ratio: the nth element is `first + n * step`, up to half a step past the end.
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { $Number, isFinite as isFiniteNumber } from '../realm/intrinsics.js';

export interface Arithmetic<T> {
  readonly plus: (a: T, b: T) => T;
  readonly minus: (a: T, b: T) => T;
  readonly times: (a: T, b: T) => T;
  readonly atMost: (a: T, b: T) => boolean;
  readonly isFinite: (a: T) => boolean;
  readonly whole: (n: bigint) => T;
  readonly half: T;
}

/** The first index at which `holds` fails. A formula would disagree with the elements where they are rounded. */
function firstFailure(holds: (index: bigint) => boolean): bigint {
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
  { plus, minus, times, atMost, isFinite, whole, half }: Arithmetic<T>,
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
  return { end: !isWithin(0n) ? Just(0n) : neverArrives ? Nothing : Just(firstFailure(isWithin)), elementAt };
}

export const numberArithmetic: Arithmetic<number> = {
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: (a, b) => a * b,
  atMost: (a, b) => a <= b,
  isFinite: isFiniteNumber,
  whole: $Number,
  half: 0.5,
};
