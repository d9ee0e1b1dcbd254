import type { Laws } from '../shared/law.js';

export const realLaws: Laws = {
  order: {
    states: 'compare(toRational(a), toRational(b)) = compare(a, b)',
    needs: ['Ord'],
    over: ['value', 'value'],
    holds: ({ alike, compare, toRational }, a, b) => alike(compare(toRational(a), toRational(b)), compare(a, b)),
  },
  'whole numbers': {
    states: 'toRational(fromBigInt(n)) = Rational(n)(1n), for n of 0 and 1',
    needs: ['Num'],
    isPartial: true,
    over: ['value'],
    holds: ({ alike, fromBigInt, toRational }, a) =>
      [0n, 1n].every((n) => alike(toRational(fromBigInt(a, n)), toRational(n))),
  },
};
