import { exactRational, Int53, parseRational, Ratio, Rational, RatioTR, Right } from 'es-typeclasses/prelude';
import { equals, fromRational } from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';
import { holds, mutationsOf } from '../support/properties.mjs';

const rationals = fc.tuple(fc.bigInt(), fc.bigInt().filter(Boolean)).map(([n, d]) => Rational(n)(d));

test("toFixed is Number's, wherever that gives plain digits", (t) => {
  const halves = fc.tuple(fc.integer({ min: -999, max: 999 }), fc.nat(8)).map(([n, power]) => n / 2 ** power);
  const everyday = fc.integer().map((n) => n / 1000);
  for (const doubles of [fc.double({ min: -1e20, max: 1e20 }), halves, everyday]) {
    holds(
      t,
      'on random doubles',
      doubles,
      fc.oneof(fc.nat(8), fc.nat(100)),
      (x, n) => exactRational(x).toFixed(n) === x.toFixed(n),
    );
  }
  for (const x of [-0, -0.001, 1.005, 2.5, -Infinity, NaN]) t.equal(exactRational(x).toFixed(), x.toFixed());
  const most = 10_000;
  t.equal(Rational(2n)(3n).toFixed(most), `0.${'6'.repeat(9999)}7`);
  t.equal(Rational(10n ** 22n)(1n).toFixed(1), '10000000000000000000000.0');
  for (const places of [-1, 0.5, 10_001, NaN]) {
    throws(t, () => Rational(1n)(2n).toFixed(places), RangeError, /^toFixed needs a whole Number from 0 to 10,000/);
  }
  throws(t, () => Rational(1n)(2n).toFixed('2'), TypeError, /^toFixed needs an argument of type Number/);
});

test('toFraction', (t) => {
  const ratios = [Rational(2n)(-6n), Rational(4n)(2n), Ratio(Int53(1))(Int53(3)), RatioTR.NEGATIVE_INFINITY()];
  same(t, ratios.map(RatioTR.toFraction), ['-1/3', '2', '1/3', '-Infinity']);
  holds(t, 'is read back', rationals, (ratio) => equals(parseRational(ratio.toFraction()), Right(ratio)));
});

test('parseRational reads what people write', (t) => {
  const READ = {
    '1/3': '1/3',
    ' 2 / 4\r\n': '1/2',
    19.99: '1999/100',
    '.5': '1/2',
    '5.': '5',
    '+1e-3': '1/1000',
    '\u22121.5E\u22121': '-3/20',
    '\ufeff007\u00a0': '7',
    '-0': '0',
    '1e2': '100',
  };
  for (const [text, fraction] of Object.entries(READ)) t.equal(parseRational(text).value.toFraction(), fraction, text);
  const doubles = fc.double({ noNaN: true, noDefaultInfinity: true });
  holds(t, 'the text of a Number', doubles, (x) => fromRational(Number, parseRational(String(x)).value) === x);
  t.ok(['1'.repeat(10_000), '1e10000', '1e-10000'].every((text) => parseRational(text).isRight()));
});

test('parseRational gives the reason', (t) => {
  for (const [texts, reason] of [
    [['1,5', '1,000.5'], /comma is ambiguous/],
    [['1/0', '0/00'], /denominator of zero/],
    [['1'.repeat(10_001), `.${'1'.repeat(10_001)}`, `1/${'1'.repeat(10_001)}`], /more than 10,000 digits/],
    [['1e10001', '1e-10001', `1e${'9'.repeat(400)}`], /exponent past 10,000/],
    [['', '.', '-', 'e5', '1e', '1 1/2', '1/2/3', '1.5/2', '--1', '0x10', '1_000', 'NaN', '5%'], /^not a fraction/],
  ]) {
    for (const text of texts) t.match(parseRational(text).fromLeft(''), reason, text.slice(0, 12));
  }
  holds(t, 'and never throws', mutationsOf(fc.constantFrom('-12.5e-3', '10/4')), (text) => !!parseRational(text));
  throws(t, () => parseRational(1), TypeError, 'parseRational needs an argument of type String, got Number 1');
});
