import { aBigInt, aNumber } from '../core/checks.js';
import { foldArray } from '../realm/arrays.js';
import { exactValue } from './doubles.js';
import { gcd } from './gcd.js';
import { abs } from './integers.js';
import type { Rational } from './ratio.js';

/**
 * Converts a Number to the fraction that it is exactly, in binary. `toRational` returns the simplest fraction that
 * rounds to it.
 */
export const exactRational = (x: number): Rational => exactValue(aNumber(x, 'exactRational'));

/** Each operation is idempotent up to sign, so the first argument can start the fold and be folded in too. */
const combineAll = (name: string, values: bigint[], combine: (a: bigint, b: bigint) => bigint): bigint =>
  foldArray(values, aBigInt(values[0], name), (result, value) => combine(result, aBigInt(value, name)));

/** The functions that `Math` lacks for BigInts. All but `abs` take one or more arguments. */
export const BigInts = {
  min: (...values: bigint[]): bigint => combineAll('min', values, (a, b) => (b < a ? b : a)),
  max: (...values: bigint[]): bigint => combineAll('max', values, (a, b) => (b > a ? b : a)),
  abs: (value: bigint): bigint => abs(aBigInt(value, 'abs')),
  gcd: (...values: bigint[]): bigint => combineAll('gcd', values, gcd),
  lcm: (...values: bigint[]): bigint => combineAll('lcm', values, (a, b) => a && b && abs((a / gcd(a, b)) * b)),
} as const;
