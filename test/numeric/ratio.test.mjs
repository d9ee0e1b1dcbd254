import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, snapshot, test, throws } from '../support/index.mjs';

const { Just, Nothing, Rational, RatioTR } = P;

test('a Ratio is in lowest terms, with a positive denominator', (t) => {
  t.equal(snapshot(Rational(1328n)(-3984n)), 'Ratio { num: -1n, den: 3n }');
  same(
    t,
    [P.Ratio(0n)(-5n), P.SafeRatio(2n)(4n), P.SafeRational(1n)(0n)],
    [Rational(0n)(1n), Just(Rational(1n)(2n)), Nothing],
  );
  t.equal(RatioTR.Rational, Rational);
  throws(t, () => Rational(1n)(0n), RangeError, 'Rational needs a denominator other than zero, got BigInt 0');
  throws(t, () => P.SafeRational(1)(2n), TypeError, 'SafeRational needs an argument of type BigInt, got Number 1');
  throws(t, () => P.Ratio('1')(2), TypeError, 'Ratio needs an instance of Integral, got String "1"');
});

test("Ratio's infinities and NaN compute and compare as Numbers do", (t) => {
  const numbers = [-Infinity, -2, 0, 0.5, Infinity, NaN];
  same(t, [Infinity, -Infinity, NaN].map(F.toRational), [
    RatioTR.POSITIVE_INFINITY(),
    RatioTR.NEGATIVE_INFINITY(),
    RatioTR.NaN(),
  ]);
  const pairs = numbers.flatMap((a) => numbers.map((b) => [a, b])).filter((pair) => !pair.every(Number.isFinite));
  const lifted = (result) => (typeof result === 'number' ? F.toRational(result) : result);
  for (const name of ['plus', 'minus', 'times', 'dividedBy', 'compare', 'equals']) {
    same(
      t,
      pairs.map((pair) => F[name](...pair.map(F.toRational))),
      pairs.map((pair) => lifted(F[name](...pair))),
      name,
    );
  }
  const unbounded = numbers.filter((x) => !Number.isFinite(x));
  for (const name of ['negate', 'abs', 'signum', 'recip', 'succ']) {
    same(
      t,
      unbounded.map((x) => F[name](F.toRational(x))),
      unbounded.map((x) => lifted(F[name](x))),
      name,
    );
  }
  t.equal(F.show(F.toRational(-Infinity)), 'RatioTR.NEGATIVE_INFINITY()');
  throws(t, () => F.floor(RatioTR.NaN()), RangeError, /^floor needs a finite value/);
});
