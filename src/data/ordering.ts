// Ordering, bare. Its instances are in types/ordering.ts.
import { defineType } from '../core/data-type.js';
import { wrongType, type Refusal } from '../core/errors.js';
import { variantOf } from '../core/records.js';
import type { Data, Singleton } from '../typing/data.js';

export interface OrderingMethods {}
export interface LT extends Data<'LT', [], Ordering>, OrderingMethods {}
export interface EQ extends Data<'EQ', [], Ordering>, OrderingMethods {}
export interface GT extends Data<'GT', [], Ordering>, OrderingMethods {}

/** The result of `compare`. */
export type Ordering = LT | EQ | GT;

export const orderingType = defineType('Ordering', [
  ['LT', []],
  ['EQ', []],
  ['GT', []],
]);

export const { LT, EQ, GT } = orderingType.representative as {
  /** Less than. */
  LT: Singleton<LT>;
  /** Equal. */
  EQ: Singleton<EQ>;
  /** Greater than. */
  GT: Singleton<GT>;
};

export const orderingOf = (sign: number): Ordering => (sign < 0 ? LT : sign > 0 ? GT : EQ);

/** -1, 0 or 1. A `compare` that a user wrote may have returned another copy's Ordering, or something else. */
export function signOf(ordering: unknown): number | Refusal {
  if (ordering === LT) return -1;
  if (ordering === GT) return 1;
  if (ordering === EQ) return 0;
  return orderingType.has(ordering) ? variantOf(ordering)!.index - 1 : wrongType('an Ordering from compare', ordering);
}
