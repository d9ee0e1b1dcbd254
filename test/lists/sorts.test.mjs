import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

const { Just, Nothing } = P;

test('the sorts are stable, and leave their input alone', (t) => {
  const people = Object.freeze(
    [
      ['b', 2],
      ['a', 3],
      ['b', 1],
      ['a', 3],
    ].map(([city, time], id) => ({ id, city, born: new Date(time) })),
  );
  const ids = (sorted) => sorted.map(({ id }) => id).join('');
  let calls = 0;
  function cityOf({ city }) {
    calls++;
    return city;
  }
  t.deepEqual([ids(F.sortOn(people, cityOf)), calls], ['1302', 4]);
  t.equal(
    ids(
      people.toSorted(
        F.comparing(
          (p) => p.city,
          (p) => p.born,
        ),
      ),
    ),
    '1320',
  );
  same(
    t,
    [F.sort([10, NaN, 9]), F.sort(new Set([Just(1), Nothing]))],
    [
      [9, 10, NaN],
      [Nothing, Just(1)],
    ],
  );
  const mixed = [2, 1, 'a'];
  throws(t, () => F.sort(mixed), TypeError, /^sort needs a value of the same type/);
  throws(t, () => F.sort([[1], [undefined]]), TypeError, /^sort needs/);
  throws(t, () => F.comparing(), TypeError, 'comparing needs a function, got undefined');
  t.deepEqual(mixed, [2, 1, 'a']);
});

test('descending orders the other way, and keeps the order of equal elements', (t) => {
  const keys = [
    fc.nat(3),
    fc.constantFrom('a', 'b'),
    fc.constantFrom(NaN, 0, 1),
    fc.option(fc.nat(2).map(P.Just), { nil: P.Nothing }),
  ];
  const lists = fc.oneof(...keys.map((key) => fc.array(fc.record({ key, other: fc.nat(2) }))));
  const isSame = (xs, ys) => xs.length === ys.length && xs.every((x, i) => x === ys[i]);
  holds(t, 'as a flipped comparator does', lists, (xs) => {
    const down = F.descending((x) => x.key);
    const expected = xs.toSorted((a, b) => F.compare(b.key, a.key));
    const byBoth = xs.toSorted((a, b) => +F.compare(b.key, a.key) || a.other - b.other);
    return (
      isSame(F.sortOn(xs, down), expected) &&
      isSame(xs.toSorted(F.comparing(down)), expected) &&
      isSame(xs.toSorted(F.comparing(down, (x) => x.other)), byBoth) &&
      isSame(
        F.sortOn(xs, (x) => [down(x), x.other]),
        byBoth,
      ) &&
      isSame(
        F.sortOn(xs, F.descending(down)),
        F.sortOn(xs, (x) => x.key),
      )
    );
  });
  throws(t, () => F.descending('name'), TypeError, 'descending needs a function, got String "name"');
  throws(
    t,
    () =>
      F.sortOn(
        [{}, {}],
        F.descending((x) => x),
      ),
    TypeError,
    /^sortOn needs an instance of Ord, got Object\. For several keys/,
  );
});

const numbers = fc.constantFrom(0, -0, NaN, 1, -1, Infinity, -Infinity, 0.5);

const COLUMNS = [
  numbers,
  fc.constantFrom('', 'a', 'B', 'ab', '\u{1F600}', '\uFFFF'),
  fc.bigInt(-1n, 1n),
  fc.boolean(),
  numbers.map((time) => new Date(time)),
  fc.tuple(numbers, fc.boolean()),
  fc.array(numbers, { maxLength: 2 }),
  fc.option(numbers.map(Just), { nil: Nothing }),
];

const signOf = (a, b) => Number(F.fromEnum(F.compare(a, b))) - 1;
const areIdentical = (xs, ys) => xs.length === ys.length && xs.every((x, i) => Object.is(x, ys[i]));

test('sort gives what a stable sort by compare does', (t) => {
  const lists = fc.oneof(...COLUMNS.map((column) => fc.array(column)));
  holds(t, 'with 0 and -0 in the order that they came', lists, (xs) => areIdentical(F.sort(xs), xs.toSorted(signOf)));
});

test('each further key breaks the ties of the one before', (t) => {
  const columns = fc.array(fc.constantFrom(...COLUMNS), { minLength: 1, maxLength: 3 });
  const tables = columns.chain((each) => fc.array(fc.tuple(...each), { minLength: 1 }));
  holds(t, 'in sortOn, minimumOn and maximumOn', tables, fc.array(fc.boolean()), (rows, reversed) => {
    const keys = rows[0].map((_, k) => (reversed[k] ? F.descending((row) => row[k]) : (row) => row[k]));
    const byHand = (a, b) => a.reduce((sign, _, k) => sign || (reversed[k] ? -1 : 1) * signOf(a[k], b[k]), 0);
    const sorted = rows.toSorted(byHand);
    return (
      areIdentical(F.sortOn(rows, ...keys), sorted) &&
      F.minimumOn(rows, ...keys).value === sorted[0] &&
      F.maximumOn(rows, ...keys).value === rows.toSorted((a, b) => byHand(b, a))[0]
    );
  });
});
