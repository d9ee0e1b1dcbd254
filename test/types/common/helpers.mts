import getArrayTables from 'es-typeclasses/array/polyfill';
import { bluebird, cardinal, kestrel, psi, starling } from 'es-typeclasses/aviary';
import {
  $_THROW_$,
  _map_,
  _toArray_,
  adapter,
  apAll,
  BigInts,
  Just,
  reviver,
  staticLand,
  MaybeTR,
} from 'es-typeclasses/prelude';
import type { Maybe } from 'es-typeclasses/prelude';
import { ap, map, ZipArray } from 'es-typeclasses/zip-array';
import { is, some } from '../exact.mjs';

const plus = (a: number, b: number) => a + b;
const size = (text: string) => text.length;

is<number[]>()(apAll([plus], [1, 2], [30, 40]));
is<Maybe<number>>()(apAll(Just(plus), Just(1), some<Maybe<number>>()));
is<ZipArray<number>>()(apAll(ZipArray([plus]), ZipArray([1]), ZipArray([2])));
// @ts-expect-error
apAll([plus], [1], ['a']);
// @ts-expect-error
apAll([plus], [1]);
// @ts-expect-error
apAll([plus], [1], Just(1));

const view = adapter({ size, upper: (text: string) => text.toUpperCase() });
is<{ readonly size: number; readonly upper: string }>()(view.wrap('a'));
// @ts-expect-error
view.wrap(1);

is<ZipArray<number>>()(ZipArray([size]).ap(ZipArray(['a'])));
is<ZipArray<number>>()(
  ZipArray([(a: number) => (b: number) => a + b])
    .ap(ZipArray([1]))
    .ap(ZipArray([2])),
);
is<number[]>()(ZipArray(['a'])[_map_](size)[_toArray_]());
is<number[]>()(ap([size], map(String, [1])));
// @ts-expect-error
ZipArray([size]).ap(ZipArray([1]));

is<number[]>()(staticLand(Array).map(size, ['a']));
is<string>()(staticLand(String).concat('a', staticLand(String).empty()));
is<typeof MaybeTR>()(staticLand(MaybeTR));
// @ts-expect-error
void staticLand(String).map;
is<number[]>()(getArrayTables().prototype[_map_].call([1], () => 1) as number[]);

is<number>()(bluebird(Math.abs)(size)('a'));
is<string>()(kestrel(some<string>())(1));
is<number>()(psi((a: number) => (b: number) => a - b)(size)('a')('b'));
is<string>()(starling((text: string) => (n: number) => text.repeat(n))(size)('a'));
is<string>()(cardinal((text: string) => (n: number) => text.repeat(n))(2)('a'));
// @ts-expect-error
bluebird(size)(size);

is<bigint>()(BigInts.gcd(4n, 6n));
is<number>()(some<number | undefined>() ?? $_THROW_$(new Error()));
JSON.parse('', reviver());
