import type { Laws } from '../shared/law.js';

export const indexedLaws: Laws = {
  range: {
    states: 'at(a, i) gives an element exactly when 0 <= i < size(a)',
    over: ['value', 'whole'],
    holds: ({ safeAt, safeSize }, a, i) => !!safeAt(a, i).isJust() === (i >= 0n && i < safeSize(a).fromMaybe(i + 1n)),
  },
};
