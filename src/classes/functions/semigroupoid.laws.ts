import type { Laws } from '../shared/law.js';

export const semigroupoidLaws: Laws = {
  associativity: {
    states: 'compose(compose(f, g), h) = compose(f, compose(g, h))',
    over: ['value', 'value', 'value'],
    holds: ({ compose, same }, f, g, h) => same(compose(compose(f, g), h), compose(f, compose(g, h))),
  },
};
