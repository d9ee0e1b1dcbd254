import { Left, Right } from '../../constructors/either.js';
import type { Laws, Untyped } from '../shared/law.js';

export const chainRecLaws: Laws = {
  equivalence: {
    states: 'chainRec(step, x) = chain(step(x), e => e.either(next => chainRec(step, next), pure))',
    needs: ['Functor', 'Chain'],
    over: ['value', 'value'],
    holds: ({ chain, chainRec, map, same }, first, second) => {
      // Two rounds: the elements of the first are seeds, and those of the second go into the results.
      const step = (seed: Untyped) =>
        seed.length ? map(second, (y) => Right(`${seed[0]}${y}`)) : map(first, (x) => Left([x]));
      const byChain = chain(first, (x) => map(second, (y) => `${x}${y}`));
      return same(chainRec(first, step, []), byChain);
    },
  },
  'stack safety': {
    states: 'chainRec takes 50,000 steps in constant stack',
    needs: ['Pointed'],
    runsOnce: true,
    over: ['value'],
    holds: ({ chainRec, pure, same }, m) => {
      const step = (n: Untyped) => pure(m, n > 0n ? Left(n - 1n) : Right('a'));
      return same(chainRec(m, step, 50_000n), pure(m, 'a'));
    },
  },
};
