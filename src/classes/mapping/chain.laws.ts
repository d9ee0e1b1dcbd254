import type { Laws, Untyped } from '../shared/law.js';

export const chainLaws: Laws = {
  associativity: {
    states: 'chain(chain(m, f), g) = chain(m, x => chain(f(x), g))',
    over: ['value', 'toValue', 'toValue'],
    holds: ({ chain, same }, m, f, g) => {
      const both = (x: Untyped) => chain(f(x), g);
      return same(chain(chain(m, f), g), chain(m, both));
    },
  },
  flattening: {
    states: 'join(map(m, f)) = chain(m, f)',
    needs: ['Functor'],
    over: ['value', 'toValue'],
    holds: ({ chain, join, map, same }, m, f) => same(join(map(m, f)), chain(m, f)),
  },
};
