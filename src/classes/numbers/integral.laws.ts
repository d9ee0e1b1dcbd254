import { abs } from '../../numeric/integers.js';
import type { Laws } from '../shared/law.js';

export const integralLaws: Laws = {
  division: {
    states: 'a = plus(times(quot(a, b), b), rem(a, b)) = plus(times(div(a, b), b), mod(a, b))',
    isPartial: true,
    over: ['value', 'value'],
    holds: ({ div, mod, quot, rem, toBigInt: n }, a, b) =>
      !n(b) || (n(quot(a, b)) * n(b) + n(rem(a, b)) === n(a) && n(div(a, b)) * n(b) + n(mod(a, b)) === n(a)),
  },
  remainder: {
    states: 'rem(a, b) has the sign of a, mod(a, b) has the sign of b, and both are smaller than b in size',
    isPartial: true,
    over: ['value', 'value'],
    holds: ({ mod, rem, toBigInt: n }, a, b) => {
      if (!n(b)) return true;
      const [remainder, modulus] = [n(rem(a, b)), n(mod(a, b))];
      return remainder * n(a) >= 0n && modulus * n(b) >= 0n && abs(remainder) < abs(n(b)) && abs(modulus) < abs(n(b));
    },
  },
  'round trip': {
    states: 'fromBigInt(toBigInt(a)) = a',
    needs: ['Num'],
    isPartial: true,
    over: ['value'],
    holds: ({ fromBigInt, same, toBigInt }, a) => same(fromBigInt(a, toBigInt(a)), a),
  },
};
