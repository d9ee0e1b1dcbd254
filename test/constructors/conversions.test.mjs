// Data values as text, as numbers, and under the language's operators.
import assert from 'node:assert';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { ZipArray } from 'es-typeclasses/zip-array';
import * as R from 'ramda';
import { inNewProcess, same, test, throws } from '../support/index.mjs';

const { Just, Left, Nothing, Pair, Rational, Right } = P;

test('String gives the text of show, as if derived where there is none', (t) => {
  const { Box, Empty } = P.Type('Box', [{ Empty: [] }, { Box: ['toString', 'valueOf'] }]);
  const Point = P.data({}, 'Point', 'x', 'y');
  same(t, [Just(1), Nothing, P.LT, Pair('a')(1n), Rational(1n)(3n), Empty, Box(1)(Empty), Point(1, [2])].map(String), [
    'Just(1)',
    'Nothing',
    'LT',
    'Pair("a")(1n)',
    'Ratio(1n)(3n)',
    'Empty',
    'Box(1)(Empty)',
    'Point(1, [2])',
  ]);
  t.deepEqual([`${Just(1)}`, Nothing + '', P.GT + '!', [Left('x')].join()], ['Just(1)', 'Nothing', 'GT!', 'Left("x")']);
  t.equal(Just('a')['@@show'](), 'Just("a")');
  const memoized = R.memoizeWith(R.toString, (maybe) => maybe.value);
  t.deepEqual(
    [Just(1), Just(2)].map((maybe) => memoized(maybe)),
    [1, 2],
  );
});

test('String never throws', (t) => {
  const { Odd } = P.Show(P.Type('Odd', [{ Odd: ['x'] }]))({ show: () => P.$_THROW_$(new Error('no')) });
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const cycle = [];
  cycle.push(Just(cycle));
  const getter = Object.defineProperty([], 0, { get: () => P.$_THROW_$(new Error('no')) });
  same(
    t,
    [new WeakMap(), parseInt, Odd(1), proxy, cycle, getter].map((part) => String(Just(part))),
    [
      'Just([WeakMap])',
      'Just([Function parseInt])',
      'Just([Odd])',
      '[Maybe (Just)]',
      'Just([Just([Circular])])',
      '[Maybe (Just)]',
    ],
  );
});

test("a user's toString, and a user's Show, win", (t) => {
  const { Coin } = P.Type('Coin', [{ Coin: ['cents'] }]);
  Coin.prototype.toString = () => 'a coin';
  const { Tag } = P.Show(P.Type('Tag', [{ Tag: [] }]))({ show: () => 'a tag' });
  t.deepEqual([`${Coin(1)}`, `${Tag}`, `${Just(Tag)}`], ['a coin', 'a tag', 'Just(a tag)']);
});

test('an Ordering, a Ratio and an Int53 are numbers', (t) => {
  same(t, [P.LT, P.EQ, P.GT, Rational(1n)(4n), P.Int53(7)].map(Number), [-1, 0, 1, 0.25, 7]);
  same(t, [3, 1, 2].toSorted(F.compare), [1, 2, 3]);
  same(t, [Pair(1)('b'), Pair(NaN)('a'), Pair(1)('a'), Pair(-Infinity)('z')].toSorted(F.compare), [
    Pair(-Infinity)('z'),
    Pair(1)('a'),
    Pair(1)('b'),
    Pair(NaN)('a'),
  ]);
  t.deepEqual([Rational(1n)(3n) < Rational(1n)(2n), Rational(10n)(1n) < Rational(9n)(1n)], [true, false]);
  t.equal(Number(Rational(10n ** 400n + 1n)(10n ** 400n)), 1, 'however large its parts');
});

test('instanceof takes any constructor', (t) => {
  const values = [Nothing, Just(1), P.LT, null, 1, () => {}];
  t.deepEqual(
    values.map((x) => x instanceof Nothing),
    [true, false, false, false, false, false],
  );
  t.deepEqual(
    values.map((x) => x instanceof Just),
    [false, true, false, false, false, false],
  );
});

test('a failing assertion of node:assert shows both values', (t) => {
  throws(t, () => assert.deepStrictEqual(Just(1), Just(2)), assert.AssertionError, /\+ +value: 1\n- +value: 2/);
  throws(t, () => assert.deepStrictEqual(Left(1), Right(1)), assert.AssertionError, /Left[^]*Right/);
  throws(t, () => assert.deepStrictEqual({ a: Nothing }, { a: P.LT }), assert.AssertionError, /deep-equal|reference/);
});

test('no data value is iterable or thenable, but for an Enumeration', async (t) => {
  for (const value of [Just(1), Nothing, Right(1), P.Valid(1), Pair(1)(2), ZipArray([1])]) {
    t.deepEqual([Symbol.iterator in value, 'then' in value, (await value) === value], [false, false, true]);
  }
});

test("nullary constructors are in V8's fast mode", (t) => {
  const modes = inNewProcess(
    () => {
      const prelude = require('es-typeclasses/prelude');
      const isFast = new Function('object', 'return %HasFastProperties(object)');
      return [prelude.Nothing, prelude.LT].map(isFast);
    },
    { flags: ['--allow-natives-syntax'] },
  );
  t.deepEqual(modes, [true, true]);
});
