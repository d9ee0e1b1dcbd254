import { inc, last, numbers, ours, require, xs } from './shared.mjs';

const twice = (x) => [x, x];

function apRow(count) {
  const shapes = [(k) => (x) => x + k, (k) => (x) => x * k, (k) => (x) => x - k, (k) => (x) => x ^ k];
  const fns = numbers(count).map((k, i) => shapes[i % 4](k));
  const inputs = numbers(4000 / count);
  return {
    name: `\`fns.ap(x)\`, ${count.toLocaleString('en')} functions`,
    target: 1.15,
    ours() {
      ours();
      return () => inputs.reduce((sum, x) => sum + last(fns.ap(x)), 0);
    },
    peers: { '`fns.map(f => f(x))`': () => () => inputs.reduce((sum, x) => sum + last(fns.map((f) => f(x))), 0) },
  };
}

const kept = {};
const keep = (results) => {
  kept.results = results;
  return last(results);
};

export const ARRAYS = [
  apRow(4),
  apRow(1000),
  {
    name: '`xs[_map_](f)`, 1,000 numbers',
    target: 1.2,
    ours() {
      const { _map_ } = ours();
      return () => keep(xs[_map_](inc));
    },
    peers: { 'native `map`': () => () => keep(xs.map(inc)) },
  },
  {
    name: '`xs[_chain_](x => [x, x])`',
    target: 0.75,
    ours() {
      const { _chain_ } = ours();
      return () => keep(xs[_chain_](twice));
    },
    peers: {
      '`flatMap`': () => () => keep(xs.flatMap(twice)),
      Ramda() {
        const { chain } = require('ramda');
        return () => keep(chain(twice, xs));
      },
      'fp-ts'() {
        const { flatMap } = require('fp-ts/Array');
        return () => keep(flatMap(xs, twice));
      },
    },
  },
  {
    name: '`foldl` of 1,000 numbers',
    target: 3,
    ours() {
      const { _foldl_ } = ours();
      const add = (sum) => (x) => sum + x;
      return () => xs[_foldl_](add, 0);
    },
    peers: {
      'native `reduce`'() {
        const add = (sum, x) => sum + x;
        return () => xs.reduce(add, 0);
      },
    },
  },
];
