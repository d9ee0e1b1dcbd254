// The decimals, dates and ids of other libraries.
import { test } from '../test/support/index.mjs';
import { withLibraries } from './support/programs.mjs';
import { compileAndRun } from './support/typed-programs.mjs';

test('orders with big.js prices, optional Temporal dates and ObjectIds', (t) => {
  const types = { 'big.js': '@types/big.js/index.d.ts', 'temporal-polyfill': 'temporal-polyfill/index.d.ts' };
  t.deepEqual(compileAndRun(t, 'orders.mts', types), {
    total: '-7.75',
    byPrice: ['large refund', 'refund', 'free', 'quarter', 'five'],
    latestFirst: ['free', 'refund', 'quarter', 'five', 'large refund'],
    firstShipped: 'quarter',
    byCustomer: ['a: 5.25', 'b: -13.00', 'c: 0.00'],
  });
});

test('the advice for a class with no instance works on each library', (t) => {
  const outcomes = withLibraries(async (library) => {
    const { attempt, Eq, Ord } = require('es-typeclasses/prelude');
    const { sort, sortOn, unique, uniqueOn } = require('es-typeclasses/pure');
    const [Big, dayjs, { ObjectId }] = ['big.js', 'dayjs', 'bson'].map(library);
    const { PlainDate } = library('temporal-polyfill').Temporal;
    const day = (n) => `2026-01-${10 + n}`;
    const byText = (a, b) => `${a}`.localeCompare(`${b}`);
    return [
      [Big, (n) => Big(n - 2.5), Number, (a, b) => a.cmp(b)],
      [dayjs, (n) => dayjs(day(n)), Number, (a, b) => a.diff(b)],
      [PlainDate, (n) => PlainDate.from(day(n)), String, PlainDate.compare],
      [ObjectId, (n) => new ObjectId(`${n}`.repeat(24)), String, byText],
      [URL, (n) => new URL(`file:///${n}`), String, byText],
    ].map(([Class, make, key, comparator]) => {
      const values = [3, 1, 2, 1].map(make);
      const places = (found) => found.map((each) => values.indexOf(each)).join('');
      const advice = [sort, unique].map((use) => attempt(() => use(values)).either(({ message }) => message, String));
      const byKey = [sortOn(values, key), uniqueOn(values, key)].map(places);
      Eq(Class)({
        equals(other) {
          return comparator(this, other) === 0;
        },
      });
      Ord(Class)({
        compare(other) {
          return comparator(this, other);
        },
      });
      return { advice, byKey, byInstance: [sort(values), unique(values)].map(places) };
    });
  });
  for (const { advice, byKey, byInstance } of outcomes) {
    for (const message of advice) t.match(message, /\. Go by a key, .* or give its class an instance: /);
    t.deepEqual([...byKey, ...byInstance], ['1320', '012', '1320', '012']);
  }
});

test('a method with an optional second parameter is an equals, and a function of two values is not', (t) => {
  const [days, ids] = withLibraries((library) => {
    const { attempt, Eq } = require('es-typeclasses/prelude');
    const { equals } = require('es-typeclasses/pure');
    const [dayjs, { ObjectId }] = ['dayjs', 'bson'].map(library);
    Eq(dayjs)({ equals: dayjs.prototype.isSame });
    Eq(ObjectId)({ equals: (a, b) => a.equals(b) });
    const id = () => new ObjectId('a'.repeat(24));
    return [
      [equals(dayjs(0), dayjs(0)), equals(dayjs(0), dayjs(1))],
      attempt(() => equals(id(), id())).either(String, String),
    ];
  });
  t.deepEqual(days, [true, false]);
  t.match(ids, /^TypeError: Eq for ObjectId needs a method of one parameter .* Write equals\(other\)/);
});

test('a SvelteDate is read through its own getTime, so that Svelte sees who depends on it', (t) => {
  const seen = withLibraries(async (library) => {
    const { pathToFileURL } = require('node:url');
    const load = (path) => import(new URL(path, pathToFileURL(library.resolve('svelte/package.json'))));
    const { SvelteDate } = await load('src/reactivity/date.js');
    const { derived, get } = await load('src/internal/client/index.js');
    const { compare, equals, show, sort, unique } = require('es-typeclasses/pure');
    const date = new SvelteDate('2020-06-01T00:00Z');
    const [middle, late] = [new Date('2025-06-01T00:00Z'), new Date('2030-06-01T00:00Z')];
    const answers = [
      () => equals(date, late),
      () => show(compare(date, middle)),
      () => sort([date, middle]).indexOf(date),
      () => unique([late, date]).length,
      () => show(date) === show(late),
    ].map((answer) => derived(answer));
    const before = answers.map((answer) => get(answer));
    date.setUTCFullYear(2030);
    return [before, answers.map((answer) => get(answer))];
  });
  t.deepEqual(seen, [
    [false, 'LT', 0, 2, false],
    [true, 'GT', 1, 1, true],
  ]);
});
