// A Rational as text for people.
import { outOfRange, type Refusal } from '../core/errors.js';
import { $BigInt, sliceText } from '../realm/intrinsics.js';
import { abs } from './integers.js';
import { nearestNumber } from './nearest.js';
import type { Rational } from './ratio.js';

export const MOST_DIGITS = 10_000;

export function toFraction(rational: Rational): string {
  const { num, den } = rational;
  return !den ? `${nearestNumber(rational)}` : den === 1n ? `${num}` : `${num}/${den}`;
}

/** As Number's `toFixed`, a half goes away from zero, and a negative value keeps its sign even if it rounds to zero. */
export function toFixed(rational: Rational, places: number): string | Refusal {
  if (places < 0 || places > MOST_DIGITS || places % 1 !== 0)
    return outOfRange('a whole Number from 0 to 10,000', places);
  const { num, den } = rational;
  if (!den) return toFraction(rational);
  const scale = 10n ** $BigInt(places);
  const rounded = (2n * abs(num) * scale + den) / (2n * den);
  // The leading 1 keeps the zeros after the point.
  const decimals = sliceText(`${scale + (rounded % scale)}`, 1);
  return `${num < 0n ? '-' : ''}${rounded / scale}${places ? '.' : ''}${decimals}`;
}
