import { reduce } from '../numeric/ratio.js';
import type { Laws } from './shared/law.js';

const tenths = (n: bigint): object => reduce(n, 10n, 'Ratio');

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
    holds: (kit, value, n) => {
      // Each of the functions is one to one between 0 and 1.
      const a = kit.fromRational(value, tenths(n > 0n ? n : 5n));
      const base = kit.fromBigInt(value, 3n);
      const circular = (['sin', 'cos', 'tan', 'sinh', 'cosh', 'tanh'] as const).map((name) =>
        kit[`a${name}`](kit[name](a)),
      );
      const others = [kit.log(kit.exp(a)), kit.sqrt(kit.times(a, a)), kit.logBase(base, kit.antilog(base, a))];
      return [...circular, ...others].every((back) => kit.near(back, a));
    },
  },
};
