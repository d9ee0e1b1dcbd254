import { digitsOf } from '../realm/intrinsics.js';

export const abs = (n: bigint): bigint => (n < 0n ? -n : n);

export const signum = (n: bigint): bigint => (n < 0n ? -1n : n > 0n ? 1n : 0n);

export const bitLength = (n: bigint): number => digitsOf(n, 2).length;
