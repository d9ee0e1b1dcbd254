import { digitsOf } from '../realm/intrinsics.js';

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export const signum = (n: bigint): bigint => (n < 0n ? -1n : n > 0n ? 1n : 0n);

export const bitLength = (n: bigint): number => digitsOf(n, 2).length;

/** Some engines refuse a huge exponent even for 0, 1 and -1, whose powers depend only on whether it is odd. */
export const wholePower = (base: bigint, exponent: bigint): bigint =>
  base ** (abs(base) <= 1n && exponent > 2n ? 2n - (exponent % 2n) : exponent);
