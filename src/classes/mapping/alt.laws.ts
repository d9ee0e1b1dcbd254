import type { Laws } from '../shared/law.js';

export const altLaws: Laws = {
  associativity: {
    states: 'alt(alt(a, b), c) = alt(a, alt(b, c))',
    over: ['value', 'value', 'value'],
    holds: ({ alt, same }, a, b, c) => same(alt(alt(a, b), c), alt(a, alt(b, c))),
  },
  distributivity: {
    states: 'map(alt(a, b), f) = alt(map(a, f), map(b, f))',
    needs: ['Functor'],
    over: ['value', 'value', 'function'],
    holds: ({ alt, map, same }, a, b, f) => same(map(alt(a, b), f), alt(map(a, f), map(b, f))),
  },
};
