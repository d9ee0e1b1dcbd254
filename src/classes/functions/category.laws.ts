import type { Laws } from '../shared/law.js';

export const categoryLaws: Laws = {
  identity: {
    states: 'compose(id, f) = f = compose(f, id)',
    needs: ['Semigroupoid'],
    over: ['value'],
    holds: ({ compose, id, same }, f) => same(compose(id(f), f), f) && same(compose(f, id(f)), f),
  },
};
