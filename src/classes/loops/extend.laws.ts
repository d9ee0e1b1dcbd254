import type { Laws } from '../shared/law.js';

export const extendLaws: Laws = {
  associativity: {
    states: 'extend(extend(w, f), g) = extend(w, v => g(extend(v, f)))',
    over: ['value', 'function', 'function'],
    holds: ({ extend, same }, w, f, g) =>
      same(
        extend(extend(w, f), g),
        extend(w, (v) => g(extend(v, f))),
      ),
  },
};
