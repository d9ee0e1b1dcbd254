// Each row's contestants. A contestant loads what it needs and returns the work to time, which gives a checksum.
// Inputs come from a generator at run time, so the optimiser cannot fold them away.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

function ours() {
  require('es-typeclasses/auto');
  return require('es-typeclasses/prelude');
}

export function numbers(length) {
  let state = 1;
  return Array.from({ length }, () => (state = (state * 48271) % 2147483647) % 1000);
}

const xs = numbers(1000);
const last = (results) => results.length + results[results.length - 1];
const twice = (x) => [x, x];
const inc = (x) => x + 1;
const double = (x) => x * 2;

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

const nestedPairs = () => xs.map((x) => [x, [x + 1, `n${x}`]]);

const equalsWith = (equals) => {
  const [a, b] = [nestedPairs(), nestedPairs()];
  return () => Number(equals(a, b));
};

function summing(step) {
  return () => {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) sum += step(xs[i]);
    return sum;
  };
}

/** The values are kept, so they must really be made. */
function constructing(make) {
  const kept = xs.map(() => null);
  return () => {
    for (let i = 0; i < xs.length; i++) kept[i] = make(xs[i], i);
    return kept[999].x + kept[999].y;
  };
}

const ks = Array.from({ length: 200 }, (_, i) => BigInt(i + 1));

export const ROWS = [
  apRow(4),
  apRow(1000),
  {
    name: '`xs[_map_](f)`, 1,000 numbers',
    target: 1.2,
    ours() {
      const { _map_ } = ours();
      return () => last(xs[_map_](inc));
    },
    peers: { 'native `map`': () => () => last(xs.map(inc)) },
  },
  {
    name: '`xs[_chain_](x => [x, x])`',
    target: 0.75,
    ours() {
      const { _chain_ } = ours();
      return () => last(xs[_chain_](twice));
    },
    peers: {
      '`flatMap`': () => () => last(xs.flatMap(twice)),
      Ramda() {
        const { chain } = require('ramda');
        return () => last(chain(twice, xs));
      },
      'fp-ts'() {
        const { flatMap } = require('fp-ts/Array');
        return () => last(flatMap(xs, twice));
      },
    },
  },
  {
    name: '`_equals_`, 1,000 nested pairs',
    target: 0.6,
    ours() {
      const { _equals_ } = ours();
      return equalsWith((a, b) => a[_equals_](b));
    },
    peers: {
      lodash: () => equalsWith(require('lodash').isEqual),
      Ramda: () => equalsWith(require('ramda').equals),
      Sanctuary: () => equalsWith(require('sanctuary-type-classes').equals),
    },
  },
  {
    name: '`Just(i)` through map, chain, map',
    target: 1.25,
    ours() {
      const { _chain_, _map_, Just } = ours();
      const step = (x) => Just(x + 3);
      return summing((i) => Just(i)[_map_](inc)[_chain_](step)[_map_](double).value);
    },
    peers: {
      'purify-ts'() {
        const { Just } = require('purify-ts');
        const step = (x) => Just(x + 3);
        return summing((i) => Just(i).map(inc).chain(step).map(double).extract());
      },
      'fp-ts'() {
        const { pipe } = require('fp-ts/function');
        const { flatMap, map, some } = require('fp-ts/Option');
        const step = (x) => some(x + 3);
        return summing((i) => pipe(some(i), map(inc), flatMap(step), map(double)).value);
      },
      async Effect() {
        const { flatMap, map, some } = await import('effect/Option');
        const step = (x) => some(x + 3);
        return summing((i) => map(flatMap(map(some(i), inc), step), double).value);
      },
    },
  },
  {
    name: 'a two-field `Type` constructor',
    target: 0.35,
    ours() {
      const { Point } = ours().Type('Point', [{ Point: ['x', 'y'] }]);
      return constructing((x, y) => Point(x)(y));
    },
    peers: {
      daggy() {
        const { Point } = require('daggy').taggedSum('Point', { Point: ['x', 'y'] });
        return constructing((x, y) => Point(x, y));
      },
    },
  },
  {
    name: 'the sum of 1/k to k = 200',
    target: 0.15,
    ours() {
      const { _plus_, Rational } = ours();
      return () => Number(ks.reduce((sum, k) => sum[_plus_](Rational(1n)(k)), Rational(0n)(1n)).den % 1000003n);
    },
    peers: {
      'fraction.js'() {
        const Fraction = require('fraction.js');
        return () => Number(ks.reduce((sum, k) => sum.add(new Fraction(1n, k)), new Fraction(0n, 1n)).d % 1000003n);
      },
    },
  },
  {
    name: '`_plus_` on Numbers',
    ours() {
      const { _plus_ } = ours();
      return summing((x) => x[_plus_](7));
    },
    peers: { '`+`': () => summing((x) => x + 7) },
  },
  {
    name: '`_lt_` on Numbers',
    ours() {
      const { _lt_ } = ours();
      return summing((x) => Number(x[_lt_](500)));
    },
    peers: { '`<`': () => summing((x) => Number(x < 500)) },
  },
  {
    name: '`_safeDiv_` by zero',
    ours() {
      const { _safeDiv_, Nothing } = ours();
      return summing((x) => Number(ks[x % 200][_safeDiv_](0n) === Nothing));
    },
    peers: {
      '`/` in `try`': () =>
        summing((x) => {
          try {
            return Number(ks[x % 200] / 0n);
          } catch {
            return 1;
          }
        }),
    },
  },
];

const text = xs.join(' ');

const LOOPS = {
  'array `map`, `filter` and spread': () => last([...xs.map(inc).filter((x) => x % 2)]),
  'array `for…of`'() {
    let sum = 0;
    for (const x of xs) sum += x;
    return sum;
  },
  'string `charCodeAt`'() {
    let sum = 0;
    for (let i = 0; i < text.length; i++) sum += text.charCodeAt(i);
    return sum;
  },
  'number `toString`': summing((x) => x.toString(36).length),
};

/** Code that never calls the package, with `/auto` loaded and without. */
export const BYSTANDERS = Object.entries(LOOPS).map(([name, loop]) => ({
  name,
  ours() {
    ours();
    return loop;
  },
  peers: { 'no `/auto`': () => loop },
}));
