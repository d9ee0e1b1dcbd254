import type { Laws } from '../shared/law.js';
import { composeFunctions, identity } from '../shared/method-helpers.js';

export const contravariantLaws: Laws = {
  identity: {
    states: 'contramap(a, x => x) = a',
    over: ['value'],
    holds: ({ contramap, same }, a) => same(contramap(a, identity), a),
  },
  composition: {
    states: 'contramap(a, x => f(g(x))) = contramap(contramap(a, f), g)',
    over: ['value', 'function', 'function'],
    holds: ({ contramap, same }, a, f, g) => same(contramap(a, composeFunctions(g, f)), contramap(contramap(a, f), g)),
  },
};
