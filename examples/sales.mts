// A sales report: duplicates are dropped by value, and each region's share is exact.
import 'es-typeclasses/ap/auto';
import { _groupOn_, _map_, _sort_, _sortOn_, _sum_, _sumOn_, _unique_ } from 'es-typeclasses/keys/auto';
import { Rational } from 'es-typeclasses/prelude';
import { descending, enumFrom, maximum, minimum, times, zip } from 'es-typeclasses/pure';
import { sales, targets, type Sale } from './sales-data.mjs';

const mean = (xs: number[]) => xs[_sum_](0) / xs.length;
const median = (xs: number[]) => mean(xs[_sort_]().slice((xs.length - 1) >> 1, (xs.length >> 1) + 1));

const totalsOf = (rows: Sale[]) => ({
  count: rows.length,
  units: rows[_sumOn_]((sale) => sale.units, 0),
  cents: rows[_sumOn_]((sale) => sale.cents, 0),
});

const unique = sales[_unique_]();
const amounts = unique[_map_]((sale) => sale.cents);
const [low, high, average, middle] = ([minimum<number[]>, maximum<number[]>, mean, median] as const).ap(amounts);
console.log(`${unique.length} of ${sales.length} unique`);
console.log(`min ${low.fromMaybe(0)} max ${high.fromMaybe(0)} mean ${average.toFixed(1)} median ${middle}`);

const grand = totalsOf(unique);
const regions = unique[_groupOn_]((sale) => sale.region)
  [_map_](([region, rows]) => ({ region, rows, ...totalsOf(rows) }))
  [_map_]((row) => ({ ...row, share: Rational(BigInt(row.cents))(BigInt(grand.cents)) }))
  [_sortOn_](descending((row) => row.cents));

for (const [rank, [row, target]] of zip(enumFrom(1), zip(regions, targets))) {
  const { region, rows, count, units, cents, share } = row;
  const percent = times(share, Rational(100n)(1n)).toFixed(0);
  const cells = [rank, region, count, units, cents, cents - target, share.toFraction(), `${percent}%`];
  const top = rows[_sortOn_](descending((sale) => sale.cents)).slice(0, 3);
  console.log(
    cells.map((cell) => String(cell).padStart(9)).join(''),
    top.map((sale) => `${sale.rep}:${sale.cents}`).join(' '),
  );
}
const whole = regions[_sumOn_]((row) => row.share, Rational(0n)(1n));
console.log(`total ${grand.count} ${grand.units} ${grand.cents}, shares sum to ${whole.toFraction()}`);
