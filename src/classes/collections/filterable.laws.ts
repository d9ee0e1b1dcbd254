import { Just, Nothing } from '../../constructors/maybe.js';
import type { Laws } from '../shared/law.js';

const always = () => true;
const never = () => false;

export const filterableLaws: Laws = {
  distributivity: {
    states: 'filter(a, x => p(x) && q(x)) = filter(filter(a, p), q)',
    over: ['value', 'test', 'test'],
    holds: ({ filter, same }, a, p, q) =>
      same(
        filter(a, (x) => p(x) && q(x)),
        filter(filter(a, p), q),
      ),
  },
  identity: {
    states: 'filter(a, () => true) = a',
    over: ['value'],
    holds: ({ filter, same }, a) => same(filter(a, always), a),
  },
  annihilation: {
    states: 'filter(a, () => false) = filter(b, () => false)',
    over: ['value', 'value'],
    holds: ({ filter, same }, a, b) => same(filter(a, never), filter(b, never)),
  },
  agreement: {
    states: 'filterMap(a, x => p(x) ? Just(x) : Nothing) = filter(a, p)',
    needs: ['Functor'],
    over: ['value', 'test'],
    holds: ({ filter, filterMap, same }, a, p) =>
      same(
        filterMap(a, (x) => (p(x) ? Just(x) : Nothing)),
        filter(a, p),
      ),
  },
};
