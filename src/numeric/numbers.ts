import { outOfRange, type Refusal } from '../core/errors.js';
import { $BigInt, isFinite } from '../realm/intrinsics.js';

export const notFinite = (value: unknown): Refusal => outOfRange('a finite value', value);

/** A Number, rounded toward zero. */
export const wholePartOf = (x: unknown): bigint | Refusal =>
  isFinite(x) ? $BigInt((x as number) - ((x as number) % 1)) : notFinite(x);

export const toExactBigInt = (x: number): bigint | Refusal =>
  x % 1 === 0 ? $BigInt(x) : outOfRange('a whole Number', x);

export const zeroDivisor = (divisor: unknown): Refusal => outOfRange('a divisor other than zero', divisor);
