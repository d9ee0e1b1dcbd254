import { numbers, ours, require, xs } from './shared.mjs';

const nestedPairs = () => xs.map((x) => [x, [x + 1, `n${x}`]]);
const records = () =>
  xs.slice(0, 200).map((x, id) => ({ id, name: `n${x}`, scores: [x, x + 1, x + 2], tags: ['a', 'b'] }));

function equalsWith(make, equals) {
  const [a, b] = [make(), make()];
  return () => Number(equals(a, b));
}

function ourEquals(make) {
  const { _equals_ } = ours();
  return equalsWith(make, (a, b) => a[_equals_](b));
}

const pairs = (make) => xs.slice(0, 200).map((x, i) => make(x % 20, `n${xs[i + 200]}`));

const people = () => numbers(10_000).map((x, id) => ({ id, born: x * 40 + (id % 7) }));

export const COMPARING = [
  {
    name: '`equals`, 1,000 nested pairs',
    target: 0.6,
    ours: () => ourEquals(nestedPairs),
    peers: {
      lodash: () => equalsWith(nestedPairs, require('lodash').isEqual),
      Ramda: () => equalsWith(nestedPairs, require('ramda').equals),
      Sanctuary: () => equalsWith(nestedPairs, require('sanctuary-type-classes').equals),
    },
  },
  {
    name: '`equals`, 200 records that hold arrays',
    target: 2.5,
    ours: () => ourEquals(records),
    peers: { 'fast-equals': () => equalsWith(records, require('fast-equals').deepEqual) },
  },
  {
    name: 'the same, against `circularDeepEqual`',
    target: 1,
    ours: () => ourEquals(records),
    peers: { 'fast-equals': () => equalsWith(records, require('fast-equals').circularDeepEqual) },
  },
  {
    name: 'sorting 200 Pairs by `compare`',
    target: 3,
    ours() {
      const { Pair } = ours();
      const { compare } = require('es-typeclasses/pure');
      const unsorted = pairs((a, b) => Pair(a)(b));
      return () => unsorted.toSorted(compare)[77].snd;
    },
    peers: {
      'fp-ts'() {
        const { compare } = require('fp-ts/Ord').tuple(require('fp-ts/number').Ord, require('fp-ts/string').Ord);
        const unsorted = pairs((a, b) => [a, b]);
        return () => unsorted.toSorted(compare)[77][1];
      },
    },
  },
  {
    name: '`sortOn`, 10,000 records',
    target: 1,
    ours(unsorted = people()) {
      const { sortOn } = require('es-typeclasses/pure');
      return () => sortOn(unsorted, (person) => person.born)[7777].id;
    },
    peers: {
      lodash(unsorted = people()) {
        const { sortBy } = require('lodash');
        return () => sortBy(unsorted, (person) => person.born)[7777].id;
      },
    },
  },
];
