import type { Laws } from '../shared/law.js';

export const groupLaws: Laws = {
  inverse: {
    states: 'append(a, invert(a)) = empty = append(invert(a), a)',
    needs: ['Semigroup', 'Monoid'],
    over: ['value'],
    holds: ({ append, empty, invert, same }, a) =>
      same(append(a, invert(a)), empty(a)) && same(append(invert(a), a), empty(a)),
  },
};
