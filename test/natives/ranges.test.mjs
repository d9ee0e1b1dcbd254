import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, snapshot, test, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

test('a range of Numbers gives the same elements however it is read', (t) => {
  const tenths = fc.integer({ min: -200, max: 200 }).map((n) => n / 10);
  holds(t, 'as counting by hand', tenths, tenths, tenths, fc.nat(3), (first, next, last, dropped) => {
    fc.pre(first !== next);
    const step = next - first;
    const isWithin = (x) => (step > 0 ? x <= last + step / 2 : x >= last + step / 2);
    const expected = [];
    for (let i = 0; isWithin(first + i * step); i++) expected.push(first + i * step);
    const range = F.enumFromThenTo(first, next, last).drop(dropped);
    const readings = [F.toArray(range), [...range], expected.slice(dropped).map((_, i) => F.at(range, i))];
    return readings.every((each) => snapshot(each) === snapshot(expected.slice(dropped)));
  });
});

test('a range longer than 2⁵³ keeps its size and its far elements', (t) => {
  const range = F.enumFromTo(0, 2 ** 60);
  const [first, second] = range;
  same(t, [first, second, F.at(range, 2n ** 59n), [...range.drop(2n ** 59n).take(1)]], [0, 1, 2 ** 59, [2 ** 59]]);
  t.ok(F.size(range) > 2n ** 60n);
  throws(t, () => F.toArray(range), RangeError, /^toArray needs an Enumeration that fits in an array/);
  same(t, [...F.enumFromTo(0n, 2n ** 60n).drop(2n ** 60n - 1n)], [2n ** 60n - 1n, 2n ** 60n]);
});

test("a range's iterator is iterable, and ends when it is closed", (t) => {
  const iterator = F.enumFrom(1)[Symbol.iterator]();
  const [first] = iterator;
  same(t, [first, iterator.next()], [1, { value: undefined, done: true }]);
});

test('the way round the half step works', (t) => {
  same(t, F.toArray(F.enumFromThenTo(0, 7, 25)), [0, 7, 14, 21, 28]);
  same(t, F.toArray(F.map(F.enumFromThenTo(0n, 7n, 25n), Number)), [0, 7, 14, 21]);
});
