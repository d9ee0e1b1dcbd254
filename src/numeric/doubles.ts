// Exact conversions between Numbers and Rationals.
import { $BigInt, $Number, isFinite } from '../realm/intrinsics.js';
import { abs, bitLength } from './integers.js';
import { fraction, type Rational } from './ratio.js';

const PRECISION = 53;
/** The least Number above zero is 2 to this power. */
const LEAST_EXPONENT = -1074;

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

/** The Number nearest to a Rational, with a tie going to the even one. */
export function nearestNumber({ num, den }: Rational): number {
  if (!den) return $Number(num) / 0;
  const magnitude = abs(num);
  // The first guess at the exponent leaves the quotient with 53 or 54 bits, and the second with 53.
  const guess = bitLength(magnitude) - bitLength(den) - PRECISION;
  for (let exponent = guess < LEAST_EXPONENT ? LEAST_EXPONENT : guess; ; exponent++) {
    const dividend = exponent < 0 ? magnitude << $BigInt(-exponent) : magnitude;
    const divisor = exponent > 0 ? den << $BigInt(exponent) : den;
    const quotient = dividend / divisor;
    if (quotient < 2 ** PRECISION) {
      const excess = (dividend % divisor) * 2n - divisor;
      const rounded = quotient + (excess > 0n ? 1n : excess < 0n ? 0n : quotient % 2n);
      return $Number(rounded) * 2 ** exponent * (num < 0n ? -1 : 1);
    }
  }
}
