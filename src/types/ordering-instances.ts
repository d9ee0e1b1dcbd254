import { monoidClass, type StrongMonoid } from '../classes/combining/monoid.js';
import { semigroupClass } from '../classes/combining/semigroup.js';
import type { Eq } from '../classes/comparing/eq.js';
import type { Ord } from '../classes/comparing/ord.js';
import type { Show } from '../classes/comparing/show.js';
import { boundedClass, type StrongBounded } from '../classes/counting/bounded.js';
import { enumClass, type StrongEnum } from '../classes/counting/enum.js';
import { defineNumeric } from '../constructors/data-type.js';
import { EQ, orderingOf, orderingType, type Ordering } from '../constructors/ordering.js';
import { getPrototypeOf } from '../realm/intrinsics.js';
import type { Representative } from '../type-level/representative.js';
import { methodsByPosition, variantIndexOf } from '../user-instances/derived/by-position.js';
import { defineInstances, defineStructuralInstances } from './define-instances.js';

declare module '../constructors/ordering.js' {
  interface OrderingMethods extends Eq, Ord, Show, StrongBounded, StrongEnum, StrongMonoid {}
}

/** Stands for the type Ordering, where a function must be told a type. */
export const OrderingTR = orderingType.representative as Representative<Ordering>;

defineStructuralInstances(orderingType);
defineInstances<object>(orderingType, [boundedClass, enumClass, semigroupClass, monoidClass], {
  ...methodsByPosition(orderingType),
  append: (first, second) => (variantIndexOf(first) === 1 ? second : first),
  empty: () => EQ,
});
// `sort` converts an Ordering after each comparison, and finds the method sooner on the nearest prototype.
for (const sign of [-1, 0, 1]) defineNumeric(getPrototypeOf(orderingOf(sign))!, () => sign);
