import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, test } from '../support/index.mjs';

test('toRational gives the least denominator that converts back', (t) => {
  const parts = (x) => Object.values(F.toRational(x));
  same(t, [1 / 3, -0.1, 1234567.89, 1e21, -0].map(parts), [
    [1n, 3n],
    [-1n, 10n],
    [123456789n, 100n],
    [10n ** 21n, 1n],
    [0n, 1n],
  ]);
  same(t, P.exactRational(0.1), P.Rational(3602879701896397n)(2n ** 55n));
  for (const x of [1234567.89, Number.MIN_VALUE, Number.MAX_VALUE, 2 ** -1022, 2 ** -60, 1 - 2 ** -53, Math.PI]) {
    t.equal(F.fromRational(Number, F.toRational(x)), x, `${x}`);
    t.equal(F.fromRational(Number, P.exactRational(x)), x, `${x}, exactly`);
  }
  const smallFractions = fc.property(fc.integer({ min: -1e6, max: 1e6 }), fc.integer({ min: 1, max: 1e6 }), (n, d) =>
    F.equals(F.toRational(n / d), P.Rational(BigInt(n))(BigInt(d))),
  );
  t.equal(fc.defaultReportMessage(fc.check(smallFractions, { seed: 1, numRuns: 500 })), undefined);
});

test('fromRational rounds correctly, however large the parts', (t) => {
  const convert = (num, den) => F.fromRational(Number, P.Rational(num)(den));
  const big = 10n ** 400n;
  t.equal(convert(big + 1n, 3n * big), 1 / 3);
  t.equal(convert(big, 3n), Infinity);
  t.equal(convert(-3n, big), -0);
  t.equal(convert(2n ** 53n + 1n, 1n), 2 ** 53, 'a tie goes to even');
  t.equal(convert((2n ** 53n + 1n) * big + 1n, big), 2 ** 53 + 2, 'and the 400th digit breaks it');
  t.equal(convert(3n, 2n ** 1075n), 2 * Number.MIN_VALUE);
  same(
    t,
    [-1n, 0n, 1n].map((nudge) => F.round(P.Rational(5n * big + nudge)(2n * big))),
    [2n, 2n, 3n],
  );
  // The engine's own parser rounds decimals of up to 20 digits correctly.
  const decimals = fc.property(
    fc.bigInt(1n, 10n ** 19n),
    fc.integer({ min: 0, max: 345 }),
    (digits, places) => convert(digits, 10n ** BigInt(places)) === Number(`${digits}e-${places}`),
  );
  t.equal(fc.defaultReportMessage(fc.check(decimals, { seed: 1, numRuns: 500 })), undefined);
});
