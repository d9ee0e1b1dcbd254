import type { Laws } from '../shared/law.js';

export const numLaws: Laws = {
  'additive associativity': {
    states: 'plus(plus(a, b), c) = plus(a, plus(b, c))',
    isPartial: true,
    over: ['value', 'value', 'value'],
    holds: ({ near, plus }, a, b, c) => near(plus(plus(a, b), c), plus(a, plus(b, c))),
  },
  commutativity: {
    states: 'plus(a, b) = plus(b, a)',
    isPartial: true,
    over: ['value', 'value'],
    holds: ({ plus, same }, a, b) => same(plus(a, b), plus(b, a)),
  },
  identities: {
    states: 'plus(a, 0) = a = times(a, 1) = times(1, a)',
    isPartial: true,
    over: ['value'],
    holds: ({ fromBigInt, plus, same, times }, a) =>
      [plus(a, fromBigInt(a, 0n)), times(a, fromBigInt(a, 1n)), times(fromBigInt(a, 1n), a)].every((result) =>
        same(result, a),
      ),
  },
  subtraction: {
    states: 'plus(a, negate(a)) = 0, and minus(a, b) = plus(a, negate(b))',
    isPartial: true,
    over: ['value', 'value'],
    holds: ({ fromBigInt, minus, negate, plus, same }, a, b) =>
      same(plus(a, negate(a)), fromBigInt(a, 0n)) && same(minus(a, b), plus(a, negate(b))),
  },
  'multiplicative associativity': {
    states: 'times(times(a, b), c) = times(a, times(b, c))',
    isPartial: true,
    over: ['value', 'value', 'value'],
    holds: ({ near, times }, a, b, c) => near(times(times(a, b), c), times(a, times(b, c))),
  },
  distributivity: {
    states: 'times(a, plus(b, c)) = plus(times(a, b), times(a, c))',
    isPartial: true,
    over: ['value', 'value', 'value'],
    holds: ({ near, plus, times }, a, b, c) => near(times(a, plus(b, c)), plus(times(a, b), times(a, c))),
  },
  sign: {
    states: 'times(abs(a), signum(a)) = a',
    isPartial: true,
    over: ['value'],
    holds: ({ abs, near, signum, times }, a) => near(times(abs(a), signum(a)), a),
  },
};
