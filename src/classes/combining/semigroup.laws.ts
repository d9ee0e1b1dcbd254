import type { Laws } from '../shared/law.js';

export const semigroupLaws: Laws = {
  associativity: {
    states: 'append(append(a, b), c) = append(a, append(b, c))',
    over: ['value', 'value', 'value'],
    holds: ({ append, same }, a, b, c) => same(append(append(a, b), c), append(a, append(b, c))),
  },
  flip: {
    states: 'appendTo(a, b) = append(b, a)',
    over: ['value', 'value'],
    holds: ({ append, appendTo, same }, a, b) => same(appendTo(a, b), append(b, a)),
  },
};
