import type { Laws } from '../shared/law.js';

export const pointedLaws: Laws = {
  naturality: {
    states: 'map(pure(x), f) = pure(f(x))',
    needs: ['Functor'],
    over: ['value', 'element', 'function'],
    holds: ({ map, pure, same }, a, x, f) => same(map(pure(a, x), f), pure(a, f(x))),
  },
};
