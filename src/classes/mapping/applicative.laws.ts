import type { Laws, Untyped } from '../shared/law.js';
import { identity } from '../shared/method-helpers.js';

export const applicativeLaws: Laws = {
  identity: {
    states: 'ap(a, pure(x => x)) = a',
    needs: ['Apply', 'Pointed'],
    over: ['value'],
    holds: ({ ap, pure, same }, a) => same(ap(a, pure(a, identity)), a),
  },
  homomorphism: {
    states: 'ap(pure(x), pure(f)) = pure(f(x))',
    needs: ['Apply', 'Pointed'],
    over: ['value', 'element', 'function'],
    holds: ({ ap, pure, same }, a, x, f) => same(ap(pure(a, x), pure(a, f)), pure(a, f(x))),
  },
  interchange: {
    states: 'ap(pure(x), fs) = ap(fs, pure(f => f(x)))',
    needs: ['Apply', 'Pointed'],
    over: ['element', 'functions'],
    holds: ({ ap, pure, same }, x, fs) => {
      const giveX = (f: Untyped) => f(x);
      return same(ap(pure(fs, x), fs), ap(fs, pure(fs, giveX)));
    },
  },
  agreement: {
    states: 'map(a, f) = ap(a, pure(f))',
    needs: ['Apply', 'Pointed'],
    over: ['value', 'function'],
    holds: ({ ap, map, pure, same }, a, f) => same(map(a, f), ap(a, pure(a, f))),
  },
};
