// The installed methods on large inputs, against what a user would write in their place.
import { numbers, ours, require, summing, xs } from './shared.mjs';

const COUNT = 50_000;

/** Numbers that seldom repeat. */
function scattered() {
  const digits = numbers(COUNT * 2);
  return Array.from({ length: COUNT }, (_, i) => digits[i] + digits[COUNT + i] / 1000);
}

const routes = () =>
  scattered().map((x, id) => ({ id, name: `/route/${x}`, p95: Math.floor(x), at: new Date(1.7e12 + x * 1e6) }));

const middle = (sorted) => JSON.stringify(sorted[sorted.length >> 1]);

/** `method` takes the prelude, and each gives the work, as a function of the input. */
function row(name, target, makeInput, method, peers, checksum = middle) {
  const contestant = (makeWork) => () => {
    const [work, input] = [makeWork(), makeInput()];
    return () => checksum(work(input));
  };
  return {
    name,
    target,
    ours: contestant(() => method({ ...ours(), ...require('es-typeclasses/pure') })),
    peers: Object.fromEntries(Object.entries(peers).map(([peer, makeWork]) => [peer, contestant(makeWork)])),
  };
}

const sorting = (comparator) => () => (all) => [...all].sort(comparator);

/** One key in a hundred is missing, or none is. */
const sortingWithGaps = (hasGaps) => () => {
  const { _sortOn_ } = ours();
  const all = scattered().map((x, id) => (hasGaps && id % 100 === 50 ? { id } : { id, x }));
  return () => all[_sortOn_]((each) => each.x)[0].id;
};

function* range(first, last) {
  for (let x = first; x <= last; x++) yield x;
}

function total(iterable) {
  let sum = 0;
  for (const x of iterable) sum += x;
  return sum;
}

export const BY_HAND = [
  row(
    '`_sort_`, 50,000 Numbers',
    0.6,
    scattered,
    ({ _sort_ }) =>
      (all) =>
        all[_sort_](),
    {
      'native `sort`': sorting((a, b) => a - b),
    },
  ),
  row(
    '`_sort_`, 50,000 strings',
    1.15,
    () => routes().map(({ name }) => name),
    ({ _sort_ }) =>
      (all) =>
        all[_sort_](),
    {
      'native `sort`': sorting(),
    },
  ),
  row(
    '`_sortOn_` a Date, 50,000 records',
    1.2,
    routes,
    ({ _sortOn_ }) =>
      (all) =>
        all[_sortOn_]((route) => route.at),
    {
      'a comparator by hand': sorting((a, b) => a.at.getTime() - b.at.getTime()),
    },
  ),
  row(
    '`_sortOn_` two keys, 50,000 records',
    1.3,
    routes,
    ({ _sortOn_, descending }) =>
      (all) =>
        all[_sortOn_](
          descending((route) => route.p95),
          (route) => route.name,
        ),
    { 'a comparator by hand': sorting((a, b) => b.p95 - a.p95 || (a.name < b.name ? -1 : a.name > b.name ? 1 : 0)) },
  ),
  {
    name: '`_sortOn_` Numbers with a few gaps, 50,000',
    target: 1.3,
    ours: sortingWithGaps(true),
    peers: { 'the same with no gaps': sortingWithGaps(false) },
  },
  row(
    '`_groupOn_` a string, 5,000 records',
    1.1,
    () => JSON.parse(JSON.stringify(numbers(5000).map((x) => ({ path: `/api/items/${x % 40}`, ms: x })))),
    ({ _groupOn_ }) =>
      (all) =>
        all[_groupOn_]((request) => request.path),
    {
      'es-toolkit':
        ({ groupBy } = require('es-toolkit')) =>
        (all) =>
          groupBy(all, (request) => request.path),
    },
    (groups) => Object.values(groups).length,
  ),
  row(
    '`_toArray_` of a range of 10,000 Numbers',
    2,
    () => xs[0],
    ({ _enumFromTo_, _toArray_ }) =>
      (first) =>
        first[_enumFromTo_](first + 9999)[_toArray_](),
    {
      lodash:
        (lodash = require('lodash')) =>
        (first) =>
          lodash.range(first, first + 10_000),
    },
  ),
  row(
    '`for…of` over that range',
    1,
    () => xs[0],
    ({ _enumFromTo_ }) =>
      (first) =>
        first[_enumFromTo_](first + 9999),
    {
      'a generator by hand': () => (first) => range(first, first + 9999),
    },
    total,
  ),
  {
    name: '`_at_` with a Number',
    target: 4,
    ours: ({ _at_ } = ours()) => summing((i) => xs[_at_](i)),
    peers: { 'native `at`': () => summing((i) => xs.at(i)) },
  },
];
