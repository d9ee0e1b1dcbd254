// Exact conversions from Numbers to Rationals.
import { $BigInt, isFinite } from '../realm/intrinsics.js';
import { LEAST_EXPONENT, PRECISION } from './nearest.js';
import { fraction, type Rational } from './ratio.js';

/** The exact value of a Number. */
export function exactValue(x: number): Rational {
  if (!isFinite(x)) return fraction(x > 0 ? 1n : x < 0 ? -1n : 0n, 0n);
  let den = 1n;
  // Doubling is exact, and stops at the first whole number, which is odd unless `x` was whole.
  for (; x % 1; x *= 2) den *= 2n;
  return fraction($BigInt(x), den);
}

/** The fraction with the least denominator between two others, by the continued fraction that they share. */
function simplestBetween(lowNum: bigint, lowDen: bigint, highNum: bigint, highDen: bigint): Rational {
  // The last two convergents.
  let num = 1n;
  let den = 0n;
  let earlierNum = 0n;
  let earlierDen = 1n;
  for (;;) {
    const whole = lowNum / lowDen;
    const isLast = (whole + 1n) * highDen < highNum;
    const term = isLast ? whole + 1n : whole;
    const nextNum = term * num + earlierNum;
    const nextDen = term * den + earlierDen;
    if (isLast) return fraction(nextNum, nextDen);
    earlierNum = num;
    earlierDen = den;
    num = nextNum;
    den = nextDen;
    // Take the whole part from both ends and invert them, which swaps them.
    const lowRest = lowNum - whole * lowDen;
    const highRest = highNum - whole * highDen;
    lowNum = highDen;
    highNum = lowDen;
    lowDen = highRest;
    highDen = lowRest;
  }
}

/** The fraction with the least denominator that converts back to `x`. A whole Number is itself. */
export function simplestValue(x: number): Rational {
  if (!(x % 1)) return exactValue(x);
  let significand = x < 0 ? -x : x;
  let exponent = 0;
  for (; significand < 2 ** (PRECISION - 1) && exponent > LEAST_EXPONENT; exponent--) significand *= 2;
  // What rounds to `x` lies within half a unit in the last place. Below a power of two the gap is narrower, but
  // there the answer is 1/n, for the least n that the upper end allows.
  const halves = $BigInt(significand) * 2n;
  const scale = 2n << $BigInt(-exponent);
  const { num, den } = simplestBetween(halves - 1n, scale, halves + 1n, scale);
  return fraction(x < 0 ? -num : num, den);
}
