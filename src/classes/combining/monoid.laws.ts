import type { Laws } from '../shared/law.js';

export const monoidLaws: Laws = {
  'left identity': {
    states: 'append(empty, a) = a',
    needs: ['Semigroup'],
    over: ['value'],
    holds: ({ append, empty, same }, a) => same(append(empty(a), a), a),
  },
  'right identity': {
    states: 'append(a, empty) = a',
    needs: ['Semigroup'],
    over: ['value'],
    holds: ({ append, empty, same }, a) => same(append(a, empty(a)), a),
  },
};
