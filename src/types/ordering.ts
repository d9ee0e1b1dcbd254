import { boundedClass, type StrongBounded } from '../classes/bounded.js';
import { enumClass, type StrongEnum } from '../classes/enum.js';
import type { Eq } from '../classes/eq.js';
import { monoidClass, type StrongMonoid } from '../classes/monoid.js';
import type { Ord } from '../classes/ord.js';
import { semigroupClass } from '../classes/semigroup.js';
import type { Show } from '../classes/show.js';
import { defineNumeric } from '../data/data-type.js';
import { EQ, orderingOf, orderingType, type Ordering } from '../data/ordering.js';
import { counted, indexOf } from '../deriving/enumerations.js';
import { getPrototypeOf } from '../realm/intrinsics.js';
import type { Representative } from '../typing/representative.js';
import { instances, structuralInstances } from './shared.js';

declare module '../data/ordering.js' {
  interface OrderingMethods extends Eq, Ord, Show, StrongBounded, StrongEnum, StrongMonoid {}
}

/** The representative of Ordering. */
export const OrderingTR = orderingType.representative as Representative<Ordering>;

structuralInstances(orderingType);
instances<object>(orderingType, [boundedClass, enumClass, semigroupClass, monoidClass], {
  ...counted(orderingType),
  append: (first, second) => (indexOf(first) === 1 ? second : first),
  empty: () => EQ,
});
// `sort` converts an Ordering after each comparison, and finds the method sooner on the nearest prototype.
for (const sign of [-1, 0, 1]) defineNumeric(getPrototypeOf(orderingOf(sign))!, () => sign);
