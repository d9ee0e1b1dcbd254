// Arithmetic on Rationals. Common factors are taken out before multiplying, which keeps each gcd small.
import { $Number } from '../realm/intrinsics.js';
import { comparePrimitives } from '../structural/scalars.js';
import { exactValue } from './doubles.js';
import { gcd } from './gcd.js';
import { abs, signum, wholePower } from './integers.js';
import { fraction, type Rational } from './ratio.js';

/** A Number that acts as the Rational does beside an infinity or NaN, where only its sign matters. */
const standIn = ({ num, den }: Rational): number => $Number(signum(num)) / (den ? 1 : 0);

export const wholeRational = (n: bigint): Rational => fraction(n, 1n);

export const negate = ({ num, den }: Rational): Rational => fraction(-num, den);

export function add(x: Rational, y: Rational): Rational {
  if (!x.den || !y.den) return exactValue(standIn(x) + standIn(y));
  const shared = gcd(x.den, y.den);
  const xRest = x.den / shared;
  const num = x.num * (y.den / shared) + y.num * xRest;
  const common = gcd(num, shared);
  return common === 1n ? fraction(num, xRest * y.den) : fraction(num / common, xRest * (y.den / common));
}

export const subtract = (x: Rational, y: Rational): Rational => add(x, negate(y));

export function multiply(x: Rational, y: Rational): Rational {
  if (!x.den || !y.den) return exactValue(standIn(x) * standIn(y));
  const first = gcd(x.num, y.den);
  const second = gcd(y.num, x.den);
  return fraction((x.num / first) * (y.num / second), (x.den / second) * (y.den / first));
}

/** Zero inverts to infinity, and an infinity to zero. Callers decide whether that is an error. */
export const invert = ({ num, den }: Rational): Rational =>
  num ? fraction(signum(num) * den, abs(num)) : fraction(den, 0n);

/** Powers of parts that share no factor share none either. To the power 0, an infinity and NaN give 1, as Numbers do. */
export function power(x: Rational, exponent: bigint): Rational {
  const { num, den } = exponent < 0n ? invert(x) : x;
  return fraction(wholePower(num, abs(exponent)), wholePower(den, abs(exponent)));
}

export const compareRationals = (x: Rational, y: Rational): number =>
  x.den && y.den ? comparePrimitives(x.num * y.den, y.num * x.den) : comparePrimitives(standIn(x), standIn(y));

/** `<=` as IEEE 754 has it: false beside NaN. */
export const atMost = (x: Rational, y: Rational): boolean =>
  x.den && y.den ? compareRationals(x, y) <= 0 : standIn(x) <= standIn(y);
