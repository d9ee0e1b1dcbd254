import type { Laws } from '../shared/law.js';

export const foldableLaws: Laws = {
  agreement: {
    states: 'foldl, foldr and foldMap give what they give on toArray(a)',
    over: ['value'],
    holds: ({ alike, foldl, foldMap, foldr, toArray }, a) => {
      const fromLeft = foldl(a, (all) => (x: unknown) => [...all, x], []);
      const fromRight = foldr(a, (x) => (all: unknown[]) => [x, ...all], []);
      return [fromLeft, fromRight, foldMap(a, Array, (x) => [x])].every((listed) => alike(listed, toArray(a)));
    },
  },
};
