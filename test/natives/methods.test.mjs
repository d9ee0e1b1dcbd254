import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, test, throws } from '../support/index.mjs';

shimmedTest('an error names the method, what it needs and what it got', (t) => {
  const cases = [
    [() => (1)[P._plus_]('2'), TypeError, 'plus needs an argument of type Number, got String "2"'],
    [() => (1)[P._lt_](2n), TypeError, 'lt needs an argument of type Number, got BigInt 2'],
    [() => [String, 3].ap(0), TypeError, 'ap needs a function at index 1, got number'],
    [() => 1n[P._div_](0n), RangeError, 'div needs a divisor other than zero, got BigInt 0'],
    [() => 0n[P._modTo_](1n), RangeError, 'modTo needs a divisor other than zero, got BigInt 0'],
    [() => NaN[P._round_](), RangeError, 'round needs a finite value, got Number NaN'],
    [() => [1][P._at_](1), RangeError, 'at needs an index of 0 or more and below 1, got Number 1'],
    [() => [1][P._safeAt_](0.5), TypeError, 'safeAt needs a BigInt or a whole Number, got Number 0.5'],
    [() => [1][P._chain_](P.Just), TypeError, 'chain needs an inner value of type Array, got Maybe (Just)'],
    [() => [1][P._map_](), TypeError, 'map needs a function, got undefined'],
    [() => [1][P._max_](['a']), TypeError, 'max needs a value of the same type as Number 1, got String "a"'],
    [() => [null][P._lt_]([null]), TypeError, 'lt needs an instance of Ord, got null'],
    [() => [1][P._traverse_](String), TypeError, 'traverse needs a type with pure, got Function String'],
    [() => [1][P._traverse_](P.MaybeTR)(P.Right), TypeError, 'traverse needs values of type Maybe, got Either (Right)'],
    [() => [1][P._foldMap_](String)((x) => x), TypeError, 'foldMap needs values of type String, got Number 1'],
    [() => true[P._succ_](), RangeError, 'succ needs a value other than the last, got Boolean true'],
    [() => String[P._chain_](() => 1)(0), TypeError, 'chain needs an inner value of type Function, got Number 1'],
    [() => ''[P._append_].call(1, 'a'), TypeError, 'append needs a receiver of type String, got Number 1'],
    [() => F.div(true, true), TypeError, 'div needs an instance of Integral, got Boolean true'],
    [() => F.map(null, String), TypeError, 'map needs an instance of Functor, got null'],
    [() => F.empty(Number), TypeError, 'empty needs an instance of Monoid, got Function Number'],
    [() => F.pure(String, 1), TypeError, 'pure needs an instance of Pointed, got Function String'],
    [() => F.equals(1), TypeError, 'equals needs 2 arguments, got 1'],
    [() => F.show(new WeakMap()), TypeError, /^show needs an instance of Show, got WeakMap\./],
  ];
  for (const [action, Expected, message] of cases) throws(t, action, Expected, message);
});

test('array callbacks get the value alone, with no this', (t) => {
  const calls = [];
  function noting(...args) {
    calls.push([this, ...args]);
    return args;
  }
  for (const call of [
    F.map,
    F.chain,
    (xs, f) => F.ap(xs, [f]),
    (xs, f) => F.traverse(xs, Array, f),
    (xs, f) => F.foldMap(xs, Array, f),
  ]) {
    call(Array(1), noting);
    t.deepEqual(calls.splice(0), [[undefined, undefined]]);
  }
});

test('array results are new, plain and dense', (t) => {
  class Sub extends Array {}
  const xs = new Sub(1);
  for (const result of [
    F.append(xs, []),
    F.alt([], xs),
    F.toArray(xs),
    F.join([xs]),
    F.map(xs, (x) => x),
    F.discard(xs, [0]),
  ]) {
    same(t, result, [undefined]);
  }
  t.notEqual(F.empty(Array), F.empty(Array));
});

test('elements with no instance are compared by the rules for each', (t) => {
  class Opaque {}
  const opaque = new Opaque();
  const symbol = Symbol('s');
  const equal = [
    [null, null],
    [symbol, symbol],
    [String, String],
    [opaque, opaque],
    [new Date(1), new Date(1)],
    [
      { a: [1], b: NaN },
      { b: NaN, a: [1] },
    ],
    [Object(1), 1],
    [{ [symbol]: 1 }, { [symbol]: 1 }],
  ];
  const unequal = [
    [null, undefined],
    [symbol, Symbol('s')],
    [() => 1, () => 1],
    [new Date(1), new Date(2)],
    [new Date(1), 1],
    [{ a: undefined }, { b: undefined }],
    [{}, { a: 1 }],
    [{}, []],
    [opaque, 1],
    [opaque, {}],
    [P.Nothing, P.LT],
    [P.Left(1), P.Right(1)],
    [{ [symbol]: 1 }, { [symbol]: 2 }],
  ];
  for (const [a, b] of equal) t.ok(F.equals([a], [b]) && F.equals([b], [a]));
  for (const [a, b] of unequal) t.notOk(F.equals([a], [b]) || F.equals([b], [a]));
  throws(
    t,
    () => F.equals([opaque], [new Opaque()]),
    TypeError,
    /^equals needs an instance of Eq, got Opaque\. Go by a key/,
  );
  throws(t, () => F.notEquals(P.Just(new WeakSet()), P.Just(new WeakSet())), TypeError, /^notEquals .* got WeakSet\./);
});

test('show gives source for every kind of element', (t) => {
  t.equal(F.show(P.Just(P.Pair(1n)('a'))), 'Just(Pair(1n)("a"))');
  t.equal(
    F.show([null, undefined, NaN, { 'a b': new Date(5) }, Symbol.for('k')]),
    '[null, undefined, NaN, {"a b": new Date(5)}, Symbol.for("k")]',
  );
  t.equal(F.show(JSON.parse('{"__proto__":1}')), '{["__proto__"]: 1}');
});
