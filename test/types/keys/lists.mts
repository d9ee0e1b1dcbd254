import { _chunksOf_, _difference_, _elem_, _groupOn_, _map_, _maximumOn_, _minimum_ } from 'es-typeclasses/keys/auto';
import { _partition_, _partitionEithers_, _sortOn_, _sum_, _unique_, _zip_ } from 'es-typeclasses/keys/auto';
import { Just, Left, parseRational, Right, type Either, type Maybe, type Rational } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { is, some } from '../exact.mjs';

interface Sale {
  region: string;
  day: Date;
  cents: number;
}
const sales = some<readonly Sale[]>();

is<{ region: string; day: Date; cents: number }[]>()(
  sales[_unique_]()
    [_groupOn_]((sale) => [sale.region, sale.day])
    [_map_](([[region, day], rows]) => ({ region, day, cents: rows[_map_]((row) => row.cents)[_sum_](0) }))
    [_sortOn_](F.descending((total) => total.cents)),
);
is<Map<string, Sale[]>>()(new Map(F.groupOn(new Set(sales), (sale) => sale.region)));
is<[unknown, Sale[]][]>()(sales[_groupOn_]((): unknown => 1));
export const generic = <A, K>(xs: A[], key: (x: A) => K): [K, A[]][] => xs[_groupOn_](key);

const isText = (x: unknown): x is string => typeof x === 'string';
is<[string[], number[]]>()([1, 'a'][_partition_](isText));
is<[string[], number[]]>()(F.partition([1, 'a'], isText));
is<[Sale[], Sale[]]>()(sales[_partition_]((sale) => sale.cents > 1));
is<[string[], number[]]>()(some<Either<string, number>[]>()[_partitionEithers_]());
is<[string[], number[]]>()(F.partitionEithers([Left('a'), Right(1)]));
is<[Sale, bigint][]>()(sales[_zip_](F.enumFrom(1n)));
is<[bigint, number][]>()(F.zip(F.enumFrom(1n), Just(1)));
is<Sale[][]>()(sales[_chunksOf_](2));
is<Sale[]>()(sales[_difference_](new Set(sales)));
is<Maybe<Sale>>()(sales[_maximumOn_]((sale) => sale.day));
is<Maybe<number>>()([1][_minimum_]());
is<boolean>()([Just(1)][_elem_](some<Maybe<number>>()));
is<Either<string, Rational>>()(parseRational('1/3'));
is<string>()(some<Rational>().toFixed(2) + some<Rational>().toFraction());

// @ts-expect-error
[1][_sum_](0n);
// @ts-expect-error
[1][_elem_]('a');
// @ts-expect-error
[1][_partitionEithers_]();
// @ts-expect-error
F.partitionEithers([Just(1)]);
// @ts-expect-error a data value does not carry them
Just(1)[_unique_]();
