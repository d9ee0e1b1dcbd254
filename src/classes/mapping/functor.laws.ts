import type { Laws } from '../shared/law.js';
import { composeFunctions, identity } from '../shared/method-helpers.js';

export const functorLaws: Laws = {
  identity: {
    states: 'map(a, x => x) = a',
    over: ['value'],
    holds: ({ map, same }, a) => same(map(a, identity), a),
  },
  composition: {
    states: 'map(a, x => g(f(x))) = map(map(a, f), g)',
    over: ['value', 'function', 'function'],
    holds: ({ map, same }, a, f, g) => same(map(a, composeFunctions(f, g)), map(map(a, f), g)),
  },
  replacement: {
    states: 'replace(a, x) = map(a, () => x)',
    over: ['value', 'element'],
    holds: ({ map, replace, same }, a, x) =>
      same(
        replace(a, x),
        map(a, () => x),
      ),
  },
};
