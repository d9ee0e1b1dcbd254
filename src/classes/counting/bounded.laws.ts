import type { Laws } from '../shared/law.js';

export const boundedLaws: Laws = {
  bounds: {
    states: 'lte(minBound, a) and lte(a, maxBound), but for NaN',
    needs: ['Ord'],
    over: ['value'],
    holds: ({ lte, maxBound, minBound }, a) => Number.isNaN(a) || (lte(minBound(a), a) && lte(a, maxBound(a))),
  },
};
