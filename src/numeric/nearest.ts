// From a Rational to a Number. This needs none of Ratio's code.
import { $BigInt, $Number } from '../realm/intrinsics.js';
import { abs, bitLength } from './integers.js';
import type { Rational } from './ratio.js';

export const PRECISION = 53;
/** The least Number above zero is 2 to this power. */
export const LEAST_EXPONENT = -1074;
/** 2⁵³. Every whole number up to this is a Number. */
const EXACT = 9_007_199_254_740_992n;

/** The Number nearest to a Rational, with a tie going to the even one. */
export function nearestNumber({ num, den }: Rational): number {
  if (!den) return $Number(num) / 0;
  const magnitude = abs(num);
  // Such parts convert exactly, and the division of Numbers rounds correctly.
  if (magnitude <= EXACT && den <= EXACT) return $Number(num) / $Number(den);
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
