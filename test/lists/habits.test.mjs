// What a JavaScript programmer writes by habit is refused, and what a callback is passed is not.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { following } from '../support/advice.mjs';
import { same, shimmedTest, throws } from '../support/index.mjs';

const itself = (x) => x;
const WITH_KEYS = ['sortOn', 'minimumOn', 'maximumOn'];

shimmedTest('a direction after the keys is refused', (t) => {
  for (const direction of ['desc', 'ASC', 'Desc', ['desc'], { order: 'desc' }]) {
    const message = /needs no direction or options, got .* descending/;
    for (const name of WITH_KEYS) {
      throws(t, () => F[name]([], itself, direction), TypeError, message);
      throws(t, () => [][P[`_${name}_`]](itself, itself, direction), TypeError, message);
    }
    throws(t, () => [][P._sort_](direction), TypeError, message);
    throws(t, () => F.comparing(itself, direction), TypeError, message);
  }
});

shimmedTest('a comparator in place of a key is refused', (t) => {
  const xs = [3, 1, 2];
  const comparator = (a, b) => a - b;
  const refusing = (name) => new RegExp(`^${name} needs keys of one parameter, and no comparator`);
  for (const name of WITH_KEYS) {
    throws(t, () => F[name](xs, comparator), TypeError, refusing(name));
    throws(t, () => xs[P[`_${name}_`]](comparator), TypeError, refusing(name));
  }
  throws(t, () => F.sortOn(xs, F.descending(comparator)), TypeError, refusing('descending'));
  throws(t, () => xs.toSorted(F.comparing(comparator)), TypeError, refusing('comparing'));
  throws(t, () => xs.toSorted(F.comparing(() => 0, comparator)), TypeError, refusing('comparing'));
});

shimmedTest('a third function or array is refused', (t) => {
  const [inc, double] = [(n) => n + 1, (n) => n * 2];
  for (const [name, operands, use, expected] of [
    ['compose', [inc, double, String], (f) => f(1), '4'],
    ['composeTo', [String, double, inc], (f) => f(1), '4'],
    ['append', [[1], [2], [3]], itself, [1, 2, 3]],
    ['appendTo', [[1], [2], [3]], itself, [3, 2, 1]],
  ]) {
    const [a, b, c] = operands;
    const advice = new RegExp(`^${name} needs two operands only, got .*\\. Call it again`);
    following(
      t,
      advice,
      () => F[name](a, b, c),
      () => use(F[name](F[name](a, b), c)),
      expected,
    );
    throws(t, () => a[P[`_${name}_`]](b, c), TypeError, advice);
    same(t, use(operands.reduce(F[name])), expected);
    t.deepEqual([F[name].length, a[P[`_${name}_`]].length], [2, 1]);
  }
});

shimmedTest('an asynchronous test is refused, and its rejection is handled', (t) => {
  const later = () => Promise.reject(new Error('unheard'));
  const message = /^filter needs a test that is not asynchronous, got Promise/;
  throws(t, () => [1][P._filter_](later), TypeError, message);
  throws(t, () => P.Just(1).filter(later), TypeError, message);
  for (const filterable of [[1], { a: 1 }, new Set([1]), new Map([[1, 1]]), P.Just(1)])
    throws(t, () => F.filter(filterable, later), TypeError, message);
  same(t, F.filter([0, 1, {}, null], itself), [1, {}]);
});

shimmedTest('what a callback is passed is still ignored', (t) => {
  const groups = { asc: [2, 1], desc: [4, 3] };
  same(
    t,
    Object.keys(groups).map((key) => F.sort(groups[key], key, groups)),
    [
      [1, 2],
      [3, 4],
    ],
  );
  same(t, F.append('a', 'b', 'key'), 'ab');
  same(t, Array.from([1, 5], (3)[P._max_], 3), [3, 5]);
  same(t, [itself].reduce(F.sortOn, [2, 1]), [1, 2]);
  same(t, ['10', 'x', '9'][P._sortOn_](parseInt), ['9', '10', 'x']);
  same(t, [10.5, NaN, Infinity, 9][P._sortOn_](F.descending(parseInt)), [NaN, Infinity, 10.5, 9]);
  same(
    t,
    F.sortOn([2, 1], (x) => (x > 1 ? NaN : x)),
    [1, 2],
  );
});

shimmedTest("the guide's table of habits: what happens, and what to write", (t) => {
  const [add, double] = [(a, b = 0) => a + b, (n) => n * 2];
  const inc = (n) => n + 1;
  const listed = (range) => range[P._toArray_]();
  for (const [byHabit, happens, written, expected] of [
    [['a'][P._map_]((_, i) => i), [undefined], ['a'].map((_, i) => i), [0]],
    [
      ['b', 'a'][P._sortOn_]((a, b) => a.localeCompare(b)),
      ['b', 'a'],
      ['b', 'a'].toSorted(new Intl.Collator().compare),
      ['a', 'b'],
    ],
    [F.sort([1, 2], 'desc'), [1, 2], F.sortOn([1, 2], F.descending(itself)), [2, 1]],
    [F.max(1, 2, 3), 2, F.maximum([1, 2, 3]), P.Just(3)],
    [(1.234)[P._round_](2), 1n, (1.234).toFixed(2), '1.23'],
    [[[1], [2]][P._join_](', '), [1, 2], [[1], [2]].join(', '), '1, 2'],
    [listed((0)[P._enumFromTo_](2, 2)), [0, 1, 2], listed((0)[P._enumFromThenTo_](2, 2)), [0, 2]],
    [typeof [1][P._sumOn_](itself), 'function', [1][P._sumOn_](itself, 0), 1],
    [typeof P.Ratio(3n, 4n), 'function', P.Ratio(3n)(4n).toFraction(), '3/4'],
    [inc[P._compose_](double)(1), 4, inc[P._composeTo_](double)(1), 3],
    [[add[P._compose_](double)].ap(1, 2), [2], [(a, b) => double(add(a, b))].ap(1, 2), [6]],
  ]) {
    same(t, [byHabit, written], [happens, expected]);
  }
});
