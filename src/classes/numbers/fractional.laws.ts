import type { Laws } from '../shared/law.js';

export const fractionalLaws: Laws = {
  inverse: {
    states: 'times(a, recip(a)) = 1, for a other than zero',
    needs: ['Num'],
    isPartial: true,
    over: ['value'],
    holds: ({ fromBigInt, near, recip, same, times }, a) =>
      same(a, fromBigInt(a, 0n)) || near(times(a, recip(a)), fromBigInt(a, 1n)),
  },
  division: {
    states: 'dividedBy(a, b) = times(a, recip(b)), for b other than zero',
    needs: ['Num'],
    isPartial: true,
    over: ['value', 'value'],
    holds: ({ dividedBy, fromBigInt, near, recip, same, times }, a, b) =>
      same(b, fromBigInt(b, 0n)) || near(dividedBy(a, b), times(a, recip(b))),
  },
  'round trip': {
    states: 'fromRational(toRational(a)) = a',
    needs: ['Real'],
    isPartial: true,
    over: ['value'],
    holds: ({ fromRational, same, toRational }, a) => same(fromRational(a, toRational(a)), a),
  },
};
