import { ours, require, summing } from './shared.mjs';

const ks = Array.from({ length: 200 }, (_, i) => BigInt(i + 1));

export const ARITHMETIC = [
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
