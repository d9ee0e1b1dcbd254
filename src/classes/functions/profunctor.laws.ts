import type { Laws } from '../shared/law.js';
import { composeFunctions, identity } from '../shared/method-helpers.js';

export const profunctorLaws: Laws = {
  identity: {
    states: 'promap(p, x => x, y => y) = p',
    over: ['value'],
    holds: ({ promap, same }, p) => same(promap(p, identity, identity), p),
  },
  composition: {
    states: 'promap(p, x => f(g(x)), y => k(h(y))) = promap(promap(p, f, h), g, k)',
    over: ['value', 'function', 'function', 'function', 'function'],
    holds: ({ promap, same }, p, f, g, h, k) =>
      same(promap(p, composeFunctions(g, f), composeFunctions(h, k)), promap(promap(p, f, h), g, k)),
  },
};
