import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, snapshot, test, throws } from './support/index.mjs';

const { EitherTR, Just, Left, MaybeTR, Nothing, Rational, RatioTR, Right } = P;
const inc = (n) => n + 1;

test('containers work with nothing installed', (t) => {
  const { _append_, _appendTo_, _chain_, _join_, _map_ } = P;
  const word = Just(P.Pair(Just('type'))(Just('class')))
    [_map_](({ fst, snd }) => fst[_append_](snd))
    [_join_]()
    [_chain_]((text) => Just(F.appendTo('es', text)))
    [_appendTo_](Nothing);
  t.equal(
    word.maybe(undefined)((text) => `${text}!`),
    'typeclasses!',
  );
});

test("Maybe's own functions, as methods and on the representative", (t) => {
  const each = (f) => [Just(1), Nothing].map(f);
  same(
    t,
    each((m) => [m.maybe(0)(inc), m.fromMaybe(9), m.isJust(), m.isNothing()]),
    [
      [2, 1, true, false],
      [0, 9, false, true],
    ],
  );
  same(t, [MaybeTR.maybe(0)(inc), MaybeTR.fromMaybe(9), MaybeTR.isJust, MaybeTR.isNothing].map(each), [
    [2, 0],
    [1, 9],
    [true, false],
    [false, true],
  ]);
  same(t, [Just(1).fromJust(), MaybeTR.fromJust(Just(undefined))], [1, undefined]);
  throws(t, () => Nothing.fromJust(), RangeError, 'fromJust needs a Just, got Maybe (Nothing)');
  throws(t, () => MaybeTR.isJust(null), TypeError, 'isJust needs a receiver of type Maybe, got null');
  throws(t, () => Just(1)[P._chain_](Right), TypeError, 'chain needs an inner value of type Maybe, got Either (Right)');
  throws(t, () => Nothing[P._map_](1), TypeError, 'map needs a function, got Number 1');
  throws(t, () => Just(1)[P._map_].call(Right(1), inc), TypeError, /^map needs a receiver of type Maybe/);
  throws(t, () => Just(1)[P._append_](Just(2)), TypeError, 'append needs an instance of Semigroup, got Number 1');
});

test("Either's own functions, as methods and on the representative", (t) => {
  const each = (f) => [Left(1), Right(5)].map(f);
  same(
    t,
    each((e) => [e.either(String)(inc), e.fromLeft(0), e.fromRight(0), e.isLeft(), e.isRight()]),
    [
      ['1', 1, 0, true, false],
      [6, 0, 5, false, true],
    ],
  );
  const { either, fromLeft, fromRight, isLeft, isRight } = EitherTR;
  same(t, [either(String)(inc), fromLeft(0), fromRight(0), isLeft, isRight].map(each), [
    ['1', 6],
    [1, 0],
    [0, 5],
    [true, false],
    [false, true],
  ]);
  same(t, F.sequence([Right(1), Left('first'), Left('second')], EitherTR), Left('first'));
});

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
  throws(t, () => P.Ratio(1)(2), TypeError, 'Ratio needs an instance of Integral, got Number 1');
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

test('an Enumeration is lazy, and can be iterated again', (t) => {
  let calls = 0;
  function square(n) {
    calls++;
    return n * n;
  }
  const squares = P.FromTo(1n)(3n)([square, String]);
  t.equal(calls, 0);
  same(t, [[...squares], [...squares], squares.end], [['1', '4', '9'], ['1', '4', '9'], Just(3n)]);
  same(t, [...P.Enumeration(Just(2n))([])], [0n, 1n]);
  same(t, [...P.FromThenTo(5n)(3n)(0n)([])], [5n, 3n, 1n]);
  same(t, [F.at(P.From(5n)([]), 10n ** 40n), F.at(P.FromThen(0n)(-2n)([Number]), 3)], [10n ** 40n + 5n, -6]);
  same(
    t,
    [F.safeSize(P.From(0n)([])), F.safeAt(squares, 3), F.size(F.enumFromTo(1, 1e15))],
    [Nothing, Nothing, 10n ** 15n],
  );
  throws(t, () => P.From(1)([]), TypeError, 'From needs an argument of type BigInt, got Number 1');
  throws(t, () => P.Enumeration(3n)([]), TypeError, 'Enumeration needs a Maybe as its end, got BigInt 3');
  throws(t, () => P.Enumeration(Just(-1n))([]), RangeError, /a length of 0 or more/);
  throws(t, () => P.From(0n)([1]), TypeError, 'From needs a function, got Number 1');
});

shimmedTest('a shown range evaluates to the same elements', (t) => {
  const evaluate = (source) =>
    new Function('{ Enumeration, Just, Nothing, Ratio, LT, _at_, _enumFrom_, _enumFromThen_ }', `return ${source}`)(P);
  for (const range of [
    F.enumFromThenTo(1, 1.5, 3),
    F.enumFrom(P.LT),
    F.enumFromTo(Rational(1n)(2n), Rational(3n)(1n)),
    F.enumFromThenTo(-1n, -3n, -6n),
  ]) {
    same(t, [...evaluate(F.show(range))], [...range]);
  }
});
