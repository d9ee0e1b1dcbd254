import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, test, throws } from '../support/index.mjs';

const { Just, Nothing, Rational } = P;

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
