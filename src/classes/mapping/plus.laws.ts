import type { Laws } from '../shared/law.js';

export const plusLaws: Laws = {
  identity: {
    states: 'alt(zero, a) = a = alt(a, zero)',
    needs: ['Alt'],
    over: ['value'],
    holds: ({ alt, same, zero }, a) => same(alt(zero(a), a), a) && same(alt(a, zero(a)), a),
  },
  annihilation: {
    states: 'map(zero, f) = zero',
    needs: ['Functor'],
    over: ['value', 'function'],
    holds: ({ map, same, zero }, a, f) => same(map(zero(a), f), zero(a)),
  },
};
