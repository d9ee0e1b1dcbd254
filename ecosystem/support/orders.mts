// Totals, sorts and de-duplicates orders, as docs/other-values.md shows.
import 'es-typeclasses/auto';
import { Big } from 'big.js';
import { ObjectId } from 'bson';
import { _groupOn_, _map_, _minimumOn_, _sortOn_, _sumOn_, _unique_, Eq, Num, Ord } from 'es-typeclasses/prelude';
import { descending } from 'es-typeclasses/pure';
import { Temporal } from 'temporal-polyfill';

Eq(Big)({
  equals(other) {
    return this.eq(other);
  },
});
Ord(Big)({
  compare(other) {
    return this.cmp(other);
  },
});
Num(Big)({
  plus(other) {
    return this.plus(other);
  },
  minus(other) {
    return this.minus(other);
  },
  times(other) {
    return this.times(other);
  },
  abs() {
    return this.abs();
  },
  signum() {
    return Big(this.cmp(0));
  },
  fromBigInt: (n) => Big(`${n}`),
});
Eq(Temporal.PlainDate)({
  equals(other) {
    return this.equals(other);
  },
});
Ord(Temporal.PlainDate)({
  compare(other) {
    return Temporal.PlainDate.compare(this, other);
  },
});
Eq(ObjectId)({
  equals(other) {
    return this.equals(other);
  },
});

interface Order {
  name: string;
  customer: ObjectId;
  price: Big;
  shipped?: Temporal.PlainDate;
}

const order = (name: string, customer: string, price: string, shipped?: string): Order => ({
  name,
  customer: new ObjectId(customer.repeat(24)),
  price: Big(price),
  ...(shipped ? { shipped: Temporal.PlainDate.from(shipped) } : {}),
});

const received = [
  order('five', 'a', '5'),
  order('refund', 'b', '-3', '2026-03-01'),
  order('quarter', 'a', '0.25', '2025-12-31'),
  order('refund', 'b', '-3.00', '2026-03-01'),
  order('large refund', 'b', '-10'),
  order('free', 'c', '0', '2026-03-01'),
];

const orders = received[_unique_]();
const names = (some: Order[]): string[] => some[_map_](({ name }) => name);
const totalOf = (some: Order[]): Big => some[_sumOn_](({ price }) => price, Big(0));

console.log(
  JSON.stringify({
    total: totalOf(orders).toFixed(2),
    byPrice: names(orders[_sortOn_](({ price }) => price)),
    latestFirst: names(
      orders[_sortOn_](
        descending(({ shipped }) => shipped),
        ({ name }) => name,
      ),
    ),
    firstShipped: orders[_minimumOn_](({ shipped }) => shipped).maybe('none', ({ name }) => name),
    byCustomer: orders[_groupOn_](({ customer }) => customer)[_map_](
      ([id, own]) => `${id.toHexString()[0]}: ${totalOf(own).toFixed(2)}`,
    ),
  }),
);
