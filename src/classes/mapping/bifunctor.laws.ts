import type { Laws } from '../shared/law.js';
import { composeFunctions, identity } from '../shared/method-helpers.js';

export const bifunctorLaws: Laws = {
  identity: {
    states: 'bimap(a, x => x, y => y) = a',
    over: ['value'],
    holds: ({ bimap, same }, a) => same(bimap(a, identity, identity), a),
  },
  composition: {
    states: 'bimap(a, x => g(f(x)), y => k(h(y))) = bimap(bimap(a, f, h), g, k)',
    over: ['value', 'function', 'function', 'function', 'function'],
    holds: ({ bimap, same }, a, f, g, h, k) =>
      same(bimap(a, composeFunctions(f, g), composeFunctions(h, k)), bimap(bimap(a, f, h), g, k)),
  },
  agreement: {
    states: 'mapLeft(a, f) = bimap(a, f, y => y), and map(a, f) = bimap(a, x => x, f)',
    needs: ['Functor'],
    over: ['value', 'function'],
    holds: ({ bimap, map, mapLeft, same }, a, f) =>
      same(mapLeft(a, f), bimap(a, f, identity)) && same(map(a, f), bimap(a, identity, f)),
  },
};
