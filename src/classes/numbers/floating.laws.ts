import { toLowestTerms } from '../../numeric/ratio.js';
import type { Laws } from '../shared/law.js';

const tenths = (n: bigint): object => toLowestTerms(n, 10n, 'Ratio');

export const floatingLaws: Laws = {
  exponent: {
    states: 'exp(plus(a, b)) = times(exp(a), exp(b))',
    needs: ['Num', 'Fractional'],
    isPartial: true,
    over: ['value', 'whole', 'whole'],
    holds: ({ exp, fromRational, near, plus, times }, value, m, n) => {
      const [a, b] = [fromRational(value, tenths(m)), fromRational(value, tenths(n))];
      return near(exp(plus(a, b)), times(exp(a), exp(b)));
    },
  },
  inverses: {
    states:
      'log, asin, acos, atan, asinh, acosh, atanh and logBase invert exp, sin, cos, tan, sinh, cosh, tanh and antilog',
    needs: ['Num', 'Fractional'],
    isPartial: true,
    over: ['value', 'whole'],
    holds: (tools, value, n) => {
      // Each of the functions is one to one between 0 and 1.
      const a = tools.fromRational(value, tenths(n > 0n ? n : 5n));
      const base = tools.fromBigInt(value, 3n);
      const circular = (['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'] as const).map((name) =>
        tools[`a${name}`](tools[name](a)),
      );
      const others = [
        tools.log(tools.exp(a)),
        tools.sqrt(tools.times(a, a)),
        tools.logBase(base, tools.antilog(base, a)),
      ];
      return [...circular, ...others].every((back) => tools.near(back, a));
    },
  },
};
