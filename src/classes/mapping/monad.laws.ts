import type { Laws } from '../shared/law.js';

export const monadLaws: Laws = {
  'left identity': {
    states: 'chain(pure(x), f) = f(x)',
    needs: ['Chain', 'Pointed'],
    over: ['value', 'element', 'toValue'],
    holds: ({ chain, pure, same }, m, x, f) => same(chain(pure(m, x), f), f(x)),
  },
  'right identity': {
    states: 'chain(m, pure) = m',
    needs: ['Chain', 'Pointed'],
    over: ['value'],
    holds: ({ chain, pure, same }, m) =>
      same(
        chain(m, (x) => pure(m, x)),
        m,
      ),
  },
  agreement: {
    states: 'ap(m, fs) = chain(fs, f => map(m, f))',
    needs: ['Chain', 'Pointed'],
    over: ['value', 'functions'],
    holds: ({ ap, chain, map, same }, m, fs) =>
      same(
        ap(m, fs),
        chain(fs, (f) => map(m, f)),
      ),
  },
};
