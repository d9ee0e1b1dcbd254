// Ordering, bare. Its instances are in types/ordering-instances.ts.
import type { Refusal } from '../core/errors.js';
import { DERIVED } from '../core/type-info.js';
import { defineValue } from '../realm/properties.js';
import { compareSign, flatSign, type DerivedOrder } from '../structural/compare.js';
import type { Case, Singleton } from '../type-level/data-value.js';
import { defineType } from './data-type.js';

export interface OrderingMethods {}
export interface LT extends Case<'LT', [], Ordering>, OrderingMethods {}
export interface EQ extends Case<'EQ', [], Ordering>, OrderingMethods {}
export interface GT extends Case<'GT', [], Ordering>, OrderingMethods {}

/** The result of `compare`: `LT`, `EQ` or `GT`. */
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

/**
 * The `compare` of a derived Ord. `derived` tells the walk how to look inside the values that have it, and `shortcut`
 * gives the sign where it can tell without a walk.
 */
export function derivedCompare(
  derived: DerivedOrder,
  shortcut?: (a: never, b: never) => number | undefined,
): (a: unknown, b: unknown) => Ordering | Refusal {
  const compare = (a: unknown, b: unknown) => {
    const sign = shortcut?.(a as never, b as never) ?? compareSign(a, b);
    return typeof sign === 'number' ? orderingOf(sign) : sign;
  };
  defineValue(compare, DERIVED, derived);
  return compare;
}

export const deepCompare = derivedCompare(true, flatSign);
