import { boundedClass, type StrongBounded } from '../classes/bounded.js';
import { enumClass, type StrongEnum } from '../classes/enum.js';
import type { Eq } from '../classes/eq.js';
import type { Ord } from '../classes/ord.js';
import type { Show } from '../classes/show.js';
import { instance } from '../core/instance.js';
import { variantOf } from '../core/records.js';
import { orderingOf, orderingType, type Ordering } from '../data/ordering.js';
import type { Representative } from '../typing/representative.js';
import { counted, structuralInstances } from './deriving.js';

declare module '../data/ordering.js' {
  interface OrderingMethods extends Eq, Ord, Show, StrongBounded, StrongEnum {}
}

/** The representative of Ordering. */
export const OrderingTR = orderingType.representative as Representative<Ordering>;

const inOrder = counted(
  () => 3,
  (index) => orderingOf(index - 1),
  (ordering) => variantOf(ordering)!.index,
);

structuralInstances(orderingType);
instance(orderingType, boundedClass, inOrder);
instance(orderingType, enumClass, inOrder);
