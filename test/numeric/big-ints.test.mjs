import { BigInts } from 'es-typeclasses/prelude';
import { same, test, throws } from '../support/index.mjs';

test('BigInts', (t) => {
  const { abs, gcd, lcm, max, min } = BigInts;
  same(
    t,
    [min(3n, -1n, 2n), max(3n, 10n), abs(-4n), gcd(-12n, 18n), gcd(0n, 0n), lcm(-4n, 6n), lcm(0n, 5n), lcm(-3n)],
    [-1n, 10n, 4n, 6n, 0n, 12n, 0n, 3n],
  );
  throws(t, () => gcd(1n, 2), TypeError, 'gcd needs an argument of type BigInt, got Number 2');
  throws(t, () => min(), TypeError, 'min needs an argument of type BigInt, got undefined');
});
