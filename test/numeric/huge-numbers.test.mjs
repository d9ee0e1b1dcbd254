import * as P from 'es-typeclasses/prelude';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

function euclid(a, b) {
  while (b) [a, b] = [b, a % b];
  return a;
}

test('the gcd of huge numbers is what Euclid gives', (t) => {
  const huge = fc.integer({ min: 1, max: 5000 }).chain((bits) => fc.bigInt(1n, 1n << BigInt(bits)));
  holds(t, 'with a common factor', huge, huge, huge, (a, b, c) => P.BigInts.gcd(a * c, b * c) === euclid(a * c, b * c));
});

test('200 KB of JSON that holds one Ratio opens', (t) => {
  const [num, den, factor] = [3n ** 200_000n, 7n ** 115_000n, 10n ** 3000n + 1n];
  const fields = { num: { $bigint: `${num * factor}` }, den: { $bigint: `${den * factor}` } };
  const text = JSON.stringify({ '$es-typeclasses': 1, type: 'es-typeclasses/Ratio', tag: 'Ratio', fields });
  const ratio = JSON.parse(text, P.reviver());
  t.ok(ratio.num === num && ratio.den === den);
});

test('a power that the parts cannot hold is refused without computing it', (t) => {
  // No BigInt could hold these powers either, and that would be another error.
  const exponent = 10n ** 30n;
  const message = /^pow needs a result whose parts fit their type exactly, got BigInt\. /;
  for (const sign of [1n, -1n]) throws(t, () => P.Ratio(1)(3).pow(sign * exponent), RangeError, message);
  throws(t, () => P.Ratio(P.Int53(2))(P.Int53(1)).pow(exponent), RangeError, /needs a whole number within/);
  same(t, [P.Ratio(-1)(1).pow(exponent + 1n), P.Ratio(0)(1).pow(exponent)], [P.Ratio(-1)(1), P.Ratio(0)(1)]);
  same(t, P.Ratio(1)(2).pow(1023), P.Ratio(1)(2 ** 1023));
});
