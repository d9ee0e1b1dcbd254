import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { inNewProcess, same, shimmedTest, snapshot, test, throws } from '../support/index.mjs';
import { methodsOf } from '../support/listing.mjs';
import { holds } from '../support/properties.mjs';

const DIVISIONS = methodsOf('Integral').filter(({ arity }) => arity === 1);

const whole = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer(), fc.maxSafeInteger());

const finite = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -4000, max: 4000 }).map((n) => n / 10),
);

const outcomeOf = (action) => snapshot(P.attempt(action)[P._mapLeft_]((error) => error.name));

shimmedTest('whole Numbers divide as BigInts do', (t) => {
  t.equal(DIVISIONS.length, 24);
  for (const { name, key } of DIVISIONS) {
    holds(t, name, whole, whole, (a, b) => {
      const expected = outcomeOf(() => F[name](BigInt(a), BigInt(b))).replace(/(\d)n/g, '$1');
      return outcomeOf(() => F[name](a, b)) === expected && outcomeOf(() => a[key](b)) === expected;
    });
  }
});

test('other Numbers divide as their exact fractions do', (t) => {
  for (const [name, rounding] of Object.entries({ divMod: F.floor, quotRem: F.truncate })) {
    holds(t, name, finite, finite.filter(Boolean), (a, b) => {
      const [x, y] = [a, b].map(P.exactRational);
      const quotient = rounding(F.dividedBy(x, y));
      const rest = F.fromRational(Number, F.minus(x, F.times(y, F.toRational(quotient))));
      const { fst, snd } = F[name](a, b);
      // As in Python, a quotient too large to be exact may be off in its last digit.
      const isClose = Math.abs(Number(quotient)) > 2 ** 51 && Math.abs(fst / Number(quotient) - 1) < 2 ** -51;
      return Object.is(snd, rest + 0) && (Object.is(fst, Number(quotient)) || isClose);
    });
  }
  same(t, [F.mod(-7, 3), F.mod(-30.5, 360), F.mod(1e-20, 1), F.div(1, 0.1), F.mod(-0, 1)], [2, 329.5, 1e-20, 9, 0]);
});

test('NaN, an infinity and a zero divisor are out of range', (t) => {
  for (const [a, b] of [
    [NaN, 1],
    [1, NaN],
    [Infinity, 1],
    [1, -Infinity],
    [1, 0],
    [1, -0],
  ]) {
    throws(t, () => F.mod(a, b), RangeError, /^mod needs a (finite value|divisor other than zero)/);
    same(t, [F.safeDiv(a, b), F.safeQuotRemTo(b, a)], [P.Nothing, P.Nothing]);
  }
  throws(t, () => F.toBigInt(0.5), RangeError, 'toBigInt needs a whole Number, got Number 0.5');
});

/** Its Integral rounds the operands first, so its answers differ from ours. */
function withOwnIntegral(before, after) {
  before.forEach(require);
  const { Integral, Pair, Ratio, _div_, _modTo_, _safeQuot_ } = require('es-typeclasses/prelude');
  const { div, show, toBigInt } = require('es-typeclasses/pure');
  Integral(Number)({
    quotRem(other) {
      const [a, b] = [this, other].map(Math.round);
      return Pair(Math.trunc(a / b))(a % b);
    },
    toBigInt() {
      return BigInt(Math.round(this));
    },
  });
  after.forEach(require);
  return show([(5.6)[_div_](2), (2)[_modTo_](5.6), (5.6)[_safeQuot_](2), div(5.6, 2), toBigInt(5.6), Ratio(5.6)(4)]);
}

test("a program's own Integral for Number keeps its answers", (t) => {
  for (const path of ['es-typeclasses/auto', 'es-typeclasses/keys/auto']) {
    for (const args of [
      [[path], []],
      [[], [path]],
    ])
      t.equal(inNewProcess(withOwnIntegral, { args }), '[3, 0, Just(3), 3, 6n, Ratio(3)(2)]', JSON.stringify(args));
  }
});

test('a Ratio of Numbers is exact, or a RangeError', (t) => {
  const ratios = fc.tuple(whole, whole.filter(Boolean)).map(([num, den]) => P.Ratio(num)(den));
  const fits = ({ num, den }) => [num, den].every((part) => BigInt(Number(part)) === part);
  for (const name of ['plus', 'minus', 'times']) {
    holds(t, name, ratios, ratios, (a, b) => {
      const exact = F[name](F.toRational(a), F.toRational(b));
      const outcome = outcomeOf(() => F.toRational(F[name](a, b)));
      return outcome === snapshot(fits(exact) ? P.Right(exact) : P.Left('RangeError'));
    });
  }
  t.equal(F.show([P.Ratio(2)(-6), P.Ratio(-0)(5), P.SafeRatio(1)(0)]), '[Ratio(-1)(3), Ratio(0)(1), Nothing]');
  same(t, P.decode(JSON.parse(JSON.stringify(P.Ratio(1)(3)))), P.Ratio(1)(3));
  throws(t, () => P.Ratio(0.5)(2), RangeError, 'Ratio needs a whole Number, got Number 0.5');
  throws(t, () => P.Ratio(1)(2n), TypeError, 'Ratio needs parts of one type, got BigInt 2');
  throws(t, () => P.Ratio(3)(1).pow(40), RangeError, /^pow needs a result whose parts fit their type exactly/);
});

test('pow is repeated multiplication', (t) => {
  const part = fc.bigInt(-99n, 99n).filter(Boolean);
  holds(t, 'for any whole exponent', part, part, fc.integer({ min: -12, max: 12 }), (num, den, exponent) => {
    const ratio = P.Rational(num)(den);
    const product = F.product(Array(Math.abs(exponent)).fill(ratio), P.Rational(1n)(1n));
    const expected = snapshot(exponent < 0 ? F.recip(product) : product);
    return snapshot(ratio.pow(exponent)) === expected && snapshot(P.RatioTR.pow(BigInt(exponent))(ratio)) === expected;
  });
  same(t, P.Rational(-1n)(1n).pow(10n ** 30n + 1n), P.Rational(-1n)(1n));
  throws(t, () => P.Rational(0n)(1n).pow(-1), RangeError, /^pow needs an exponent of 0 or more for zero/);
  throws(t, () => P.Rational(2n)(1n).pow(0.5), TypeError, /^pow needs a BigInt or a whole Number/);
  throws(t, () => P.Rational(2n)(1n).pow(10n ** 30n), RangeError, /^pow needs an exponent whose power fits/);
});
