import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { inNewProcess, same, shimmedTest, test, throws } from '../support/index.mjs';

const { _constructor_, _empty_, _map_, Functor, Just, Nothing, Type } = P;

const defineOption = () => Type('Option', [{ None: [] }, { Some: ['value'] }]);

const inc = (n) => n + 1;

test('an instance is given by function or by table, and gets the derived methods', (t) => {
  const Option = defineOption();
  const { None, Some } = Option;
  const map = {
    None,
    Some(f) {
      return this[_constructor_](f(this.value));
    },
  };
  t.equal(Functor(Option)({ map }), Option);
  same(t, [Some(1)[_map_](inc), None[_map_](inc), Some(1)[P._replace_]('a')], [Some(2), None, Some('a')]);
  Functor(Option)({ map: () => None, replace: () => 'written' });
  same(
    t,
    [Some(1)[_map_](inc), Some(1)['fantasy-land/map'](inc), F.replace(None, 0)],
    [None, None, 'written'],
    'a later one replaces it',
  );
});

test('a Strong instance puts constants on the representative, and a plain one does not', (t) => {
  const Option = P.StrongMonoid(defineOption())({ empty: Nothing });
  same(t, [Option[_empty_](), Option.Some(1)[_empty_](), F.empty(Option)], [Nothing, Nothing, Nothing]);
  throws(t, () => P.Monoid(Option)({ empty: Nothing }), TypeError, /has a Strong instance of Monoid/);
  const Wrapper = Type('Wrapper', [{ Wrap: ['value'] }]);
  P.Monoid(Wrapper)({
    empty() {
      return Wrapper.Wrap(this.value[_empty_]());
    },
  });
  same(t, [Wrapper[_empty_], Wrapper.Wrap(Just(1))[_empty_]()], [undefined, Wrapper.Wrap(Nothing)]);
  same(t, [P.Monoid.has(Wrapper), P.StrongMonoid.has(Wrapper), P.StrongMonoid.has(Option)], [true, false, true]);
});

test('Enum finds its bounds whichever is defined first', (t) => {
  for (const order of [
    [0, 1],
    [1, 0],
  ]) {
    const Size = Type('Size', [{ S: [] }, { M: [] }, { L: [] }]);
    const { L, M, S } = Size;
    const steps = [
      () => P.StrongBounded(Size)({ minBound: () => S, maxBound: () => L }),
      () =>
        P.StrongEnum(Size)({
          toEnum: (n) => [S, M, L][n - 1n] ?? P.$_THROW_$(new RangeError('no such size')),
          fromEnum: { S: () => 1n, M: () => 2n, L: () => 3n },
        }),
    ];
    for (const index of order) steps[index]();
    same(
      t,
      [[...S[P._enumFrom_]()], F.safePred(S), F.safeToEnum(Size, 9n), F.succ(S)],
      [[S, M, L], Nothing, Nothing, M],
    );
  }
});

test('a safe method hides a RangeError and nothing else', (t) => {
  const { Failing } = P.Indexed(Type('Failing', [{ Failing: ['error'] }]))({
    at() {
      throw this.error;
    },
    size: () => 0n,
  });
  t.equal(F.safeAt(Failing(new RangeError('out')), 0), Nothing);
  throws(t, () => F.safeAt(Failing(new SyntaxError('bug')), 0), SyntaxError, 'bug');
});

test('a malformed instance is refused, and defines nothing', (t) => {
  const Option = defineOption();
  const keysNow = () => [Option, Object.getPrototypeOf(Option.Some.prototype)].map(Reflect.ownKeys);
  const before = keysNow();
  const cases = [
    [Functor, {}, 'Functor for Option lacks required methods: map'],
    [P.Num, { plus: inc, abs: inc }, 'Num for Option lacks required methods: minus, times, signum, fromBigInt'],
    [Functor, { map: inc, fmap: inc }, 'Functor for Option has unknown methods: fmap'],
    [Functor, { [_map_]: inc }, 'Functor for Option has unknown methods: Symbol(es-typeclasses/map)'],
    [Functor, { map: { Some: inc } }, 'Functor for Option lacks map for the constructors: None'],
    [
      Functor,
      { map: { Some: inc, None: inc, Many: inc } },
      'Functor for Option gives map for unknown constructors: Many',
    ],
    [Functor, { map: { Some: inc, None: 1 } }, 'Functor for Option needs a function as map for None, got Number 1'],
    [Functor, { map: 1 }, 'Functor for Option needs a function or a table by constructor as map, got Number 1'],
    [Functor, null, 'Functor for Option needs an object of methods, got null'],
    [
      P.StrongMonoid,
      { empty: { Some: inc, None: inc } },
      'StrongMonoid for Option needs a function as empty, got Object',
    ],
    [P.Foldable, {}, 'Foldable for Option lacks one of the methods: toArray, foldl, foldr, foldMap'],
  ];
  for (const [Class, methods, message] of cases) throws(t, () => Class(Option)(methods), TypeError, message);
  t.deepEqual(keysNow(), before);
  for (const target of [{}, Option.Some, Option.None, () => {}, undefined]) {
    throws(t, () => Functor(target), TypeError, /^Functor needs a type representative/);
  }
  throws(
    t,
    () => Functor(P.MaybeTR)({ map: inc }),
    TypeError,
    'Maybe is built in, and already has an instance of Functor',
  );
  throws(t, () => Functor(Object.freeze(Option))({ map: inc }), TypeError, /frozen or locked/);
  t.notOk(Functor.has(Option));
});

test('a derived method names the superclass that it lacks', (t) => {
  const { Some } = P.Apply(defineOption())({ ap: inc });
  throws(t, () => F.keep(Some(1), Some(2)), TypeError, 'keep needs an instance of Functor, got Option (Some)');
});

test('Monad supplies map and ap, in any order, and yields to written ones', (t) => {
  const Option = P.Monad(defineOption())({});
  const { None, Some } = Option;
  P.Chain(Option)({
    chain: {
      None,
      Some(f) {
        return f(this.value);
      },
    },
  });
  P.Pointed(Option)({ pure: Some });
  same(
    t,
    [F.map(Some(1), inc), F.ap(Some(1), Some(inc)), F.ap(Some(1), None), F.sequence([Some(1)], Option)],
    [Some(2), Some(2), None, Some([1])],
  );
  Functor(Option)({ map: () => 'written' });
  P.Applicative(Option)();
  t.equal(F.map(Some(1), inc), 'written');
});

test('Foldable follows from any one method, and Traversable from either', (t) => {
  const givens = {
    toArray() {
      return this.items;
    },
    foldl(f) {
      return (z) => F.foldl(this.items, f, z);
    },
    foldr(f) {
      return (z) => F.foldr(this.items, f, z);
    },
    foldMap(M) {
      return (f) => F.foldMap(this.items, M, f);
    },
  };
  for (const [name, method] of Object.entries(givens)) {
    const bag = P.Foldable(Type('Bag', [{ Bag: ['items'] }]))({ [name]: method }).Bag(['a', 'b']);
    same(
      t,
      [F.toArray(bag), F.foldr(bag, (x) => (z) => z + x, ''), F.foldMap(bag, String, String)],
      [['a', 'b'], 'ba', 'ab'],
      name,
    );
  }
  const Box = Functor(Type('Box', [{ Box: ['value'] }]))({
    map(f) {
      return Box.Box(f(this.value));
    },
  });
  P.Traversable(Box)({
    sequence() {
      return F.map(this.value, Box.Box);
    },
  });
  same(
    t,
    F.traverse(Box.Box(1), Array, (x) => [x, -x]),
    [Box.Box(1), Box.Box(-1)],
  );
});

shimmedTest('an ordinary class can have instances', (t) => {
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
  }
  class Tip extends Money {}
  const giveSemigroup = P.Semigroup(Money);
  P.Eq(Money)({
    equals(other) {
      return this.cents === other.cents;
    },
  });
  giveSemigroup({
    append(other) {
      return new Money(this.cents + other.cents);
    },
  });
  P.StrongMonoid(Money)({ empty: () => new Money(0) });
  P.Show(Tip)({ show: () => 'tip' });
  same(
    t,
    F.foldMap([1, 2], Money, (cents) => new Tip(cents)),
    new Money(3),
  );
  same(
    t,
    [F.equals([new Money(1)], [new Tip(1)]), F.equals(new Money(1), { cents: 1 }), F.show([new Tip(1)])],
    [true, false, '[tip]'],
  );
  same(t, [Money.empty(), new Money(1)['fantasy-land/concat'](new Money(1))], [new Money(0), new Money(2)]);
  t.notOk(P.Show.has(Money), "a subclass's instance is its own");
  throws(t, () => F.pure(Money, 1), TypeError, /^pure needs an instance of Pointed/);
});

/** A type that wraps a native, with the required methods of the classes and nothing more. */
function wrapperOf(...classes) {
  const T = P.derive(Type('Wrapped', [{ Wrap: ['value'] }]), P.Eq, P.Ord, P.Show);
  const native = classes.includes(P.Integral) ? BigInt : Number;
  const rewrap = {
    quotRem: ({ fst, snd }) => P.Pair(T.Wrap(fst))(T.Wrap(snd)),
    properFraction: (pair) => F.map(pair, T.Wrap),
    toBigInt: (n) => n,
  };
  for (const Class of classes) {
    const methods = Class.required.map((name) => [
      name,
      function (other) {
        return (rewrap[name] ?? T.Wrap)(F[name](this.value ?? native, other?.value ?? other));
      },
    ]);
    Class(T)(Object.fromEntries(methods));
  }
  return T.Wrap;
}

test("the numeric classes' defaults agree with the natives", (t) => {
  const Int = wrapperOf(P.StrongNum, P.Integral);
  for (const name of ['quot', 'rem', 'div', 'mod', 'divTo', 'minusTo']) {
    for (const [a, b] of [
      [7n, 2n],
      [-7n, 2n],
      [7n, -2n],
      [-6n, -2n],
    ])
      t.equal(F[name](Int(a), Int(b)).value, F[name](a, b), name);
  }
  t.equal(F.safeDiv(Int(1n), Int(0n)), Nothing);
  const Real = wrapperOf(P.StrongNum, P.StrongFractional, P.RealFrac, P.StrongFloating);
  for (const name of ['negate', 'dividedBy', 'dividing', 'sqrt', 'antilog', 'logBase', 'tan', 'tanh']) {
    t.ok(Math.abs(F[name](Real(2), Real(3)).value - F[name](2, 3)) < 1e-12, name);
  }
  same(
    t,
    [-2.5, -1.5, 0.5, 2.6].map((x) => F.round(Real(x))),
    [-2n, -2n, 0n, 3n],
  );
});

test("Ratio works over a user's Integral", (t) => {
  const Int = wrapperOf(P.Num, P.Integral);
  const half = P.Ratio(Int(-2n))(Int(-4n));
  t.equal(
    F.show([half, F.plus(half, F.recip(half)), F.toRational(half), F.ceiling(half)]),
    '[Ratio(Wrap(1n))(Wrap(2n)), Ratio(Wrap(5n))(Wrap(2n)), Ratio(1n)(2n), 1n]',
  );
  throws(t, () => F.plus(half, P.Rational(1n)(2n)), TypeError, /^plus needs parts of one type/);
  throws(t, () => P.Ratio(Int(1n))(Int(0n)), RangeError, /denominator other than zero/);
});

test("a user's instance for a native changes the realm only through shim", (t) => {
  const results = inNewProcess(() => {
    const Twice = require('es-typeclasses/prelude').Typeclass('Twice', { methods: { twice: { takes: 0 } } });
    Twice(Number)({
      twice() {
        'use strict';
        return this * 2;
      },
    });
    const before = [Twice.functions.twice(2), Twice.keys.twice in Number.prototype];
    require('es-typeclasses/auto');
    return [...before, (3)[Twice.keys.twice]()];
  });
  t.deepEqual(results, [4, false, 6]);
});
