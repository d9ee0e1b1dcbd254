import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, shimmedTest, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

shimmedTest('sumOn is the sum of the keys', (t) => {
  for (const [key, zero] of [
    [(n) => n / 4, 1],
    [BigInt, 1n],
    [(n) => P.Rational(BigInt(n))(3n), P.Rational(0n)(1n)],
  ]) {
    holds(t, `from ${zero}`, fc.array(fc.nat(99)), (xs) => {
      const expected = F.sum(
        xs.map((x) => key(x)),
        zero,
      );
      const results = [F.sumOn(xs, key, zero), xs[P._sumOn_](key, zero), xs[P._sumOn_](key)(zero)];
      return results.every((result) => F.equals(result, expected));
    });
  }
  same(
    t,
    F.sumOn({ a: 'x', b: 'yz' }, (text) => text.length, 0),
    3,
  );
  throws(t, () => F.sumOn([1], String, 0), TypeError, 'sumOn needs an argument of type Number, got String "1"');
  throws(t, () => F.sumOn([1], Number, 0n), TypeError, 'sumOn needs an argument of type BigInt, got Number 1');
  throws(t, () => F.sumOn([1], String, ''), TypeError, 'sumOn needs an instance of Num, got String ""');
});

shimmedTest('a total of Numbers converts no element', (t) => {
  for (const name of ['sum', 'product'])
    throws(t, () => F[name]([2, '3'], 1), TypeError, `${name} needs an argument of type Number, got String "3"`);
});
