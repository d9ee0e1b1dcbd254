import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import { ZipArray, ZipArrayTR } from 'es-typeclasses/zip-array';
import laws from 'fantasy-laws';
import fc from 'fast-check';
import jsc from 'jsverify';
import * as R from 'ramda';
import Z from 'sanctuary-type-classes';
import { same, shimmedTest, snapshot, test, throws } from '../support/index.mjs';

const { EitherTR, Just, Left, MaybeTR, Nothing, Pair, Right } = P;
const inc = (n) => n + 1;

/** A Fantasy Land type that knows nothing of this package. */
class Foreign {
  constructor(value) {
    this.value = value;
  }
  static 'fantasy-land/of' = (value) => new Foreign(value);
  static 'fantasy-land/empty' = () => new Foreign('');
  'fantasy-land/equals'(other) {
    return this.value === other.value;
  }
  'fantasy-land/lte'(other) {
    return this.value <= other.value;
  }
  'fantasy-land/concat'(other) {
    return new Foreign(this.value + other.value);
  }
  'fantasy-land/map'(f) {
    return new Foreign(f(this.value));
  }
  'fantasy-land/ap'(other) {
    return new Foreign(other.value(this.value));
  }
}
const foreign = Foreign['fantasy-land/of'];

const Tree = P.derive(P.Type('Tree', [{ Leaf: ['value'] }, { Fork: ['left', 'right'] }]), P.Eq, P.Ord);
const { Fork, Leaf } = Tree;
P.Pointed(Tree)({ pure: Leaf });
P.Monad(Tree)();
P.Chain(Tree)({
  chain(f) {
    return P.match(this, { Leaf: f, Fork: (left, right) => Fork(F.chain(left, f))(F.chain(right, f)) });
  },
});
P.Foldable(Tree)({
  toArray() {
    return P.match(this, { Leaf: (value) => [value], Fork: (left, right) => [left, right].flatMap(F.toArray) });
  },
});
P.Traversable(Tree)({
  traverse(A) {
    const fork = (f) => (left, right) => F.ap(F.traverse(right, A, f), F.map(F.traverse(left, A, f), Fork));
    return (f) => P.match(this, { Leaf: (value) => F.map(f(value), Leaf), Fork: fork(f) });
  },
});

const Sum = P.derive(P.Type('Sum', [{ Sum: ['n'] }]), P.Eq);
P.Semigroup(Sum)({
  append(other) {
    return Sum.Sum(this.n + other.n);
  },
});
P.StrongMonoid(Sum)({ empty: () => Sum.Sum(0) });
P.Group(Sum)({
  invert() {
    return Sum.Sum(-this.n);
  },
});

const Arrow = P.Type('Arrow', [{ Arrow: ['run'] }]);
P.Eq(Arrow)({
  equals(other) {
    return ['', 'a', 'b', 'ab'].every((input) => this.run(input) === other.run(input));
  },
});
P.Functor(Arrow)({
  map(f) {
    return Arrow.Arrow(F.map(this.run, f));
  },
});
P.Profunctor(Arrow)({
  promap(f) {
    return (g) => Arrow.Arrow(F.promap(this.run, f, g));
  },
});
P.Contravariant(Arrow)({
  contramap(f) {
    return Arrow.Arrow(F.compose(f, this.run));
  },
});

const made = (source, make) => jsc.bless({ generator: source.generator.map(make), show: snapshot });
const maybeOf = (element) => jsc.oneof(jsc.constant(Nothing), made(element, Just));
const text = jsc.elements(['', 'a', 'b', 'ab']);
const fn = jsc.fn(text);

const SUBJECTS = [
  [
    MaybeTR,
    maybeOf,
    'Setoid Semigroup Monoid Functor Apply Applicative Chain Monad Alt Plus Foldable Traversable Filterable Extend ChainRec',
  ],
  [
    EitherTR,
    (e) => jsc.oneof(made(text, Left), made(e, Right)),
    'Setoid Ord Semigroup Functor Apply Applicative Chain Monad Foldable Traversable Alt Bifunctor Extend ChainRec',
  ],
  [
    P.PairTR,
    (e) => made(jsc.pair(text, e), ([a, b]) => Pair(a)(b)),
    'Setoid Ord Functor Foldable Traversable Semigroup Bifunctor Extend Comonad',
  ],
  [
    P.ValidationTR,
    (e) => jsc.oneof(made(text, P.Invalid), made(e, P.Valid)),
    'Setoid Ord Functor Apply Applicative Foldable Traversable Bifunctor',
  ],
  [Sum, () => made(jsc.integer(-9, 9), Sum.Sum), 'Semigroup Monoid Group'],
  [Arrow, () => made(fn, Arrow.Arrow), 'Profunctor Contravariant'],
  [ZipArrayTR, (e) => made(jsc.array(e), ZipArray), 'Setoid Functor Apply Foldable'],
  [
    Tree,
    (e) =>
      jsc.oneof(
        made(e, Leaf),
        made(jsc.pair(e, e), ([a, b]) => Fork(Leaf(a))(Leaf(b))),
      ),
    'Setoid Ord Functor Apply Applicative Chain Monad Foldable Traversable',
  ],
  [P.OrderingTR, () => jsc.elements([P.LT, P.EQ, P.GT]), 'Setoid Ord Semigroup Monoid'],
  [P.RatioTR, () => made(jsc.integer(-9, 9), (n) => P.Rational(BigInt(n))(6n)), 'Setoid Ord'],
  // Sanctuary cannot order Nothing against a Just, so each is ordered alone.
  [MaybeTR, (e) => made(e, Just), 'Ord'],
  [MaybeTR, () => jsc.constant(Nothing), 'Ord'],
];

/** The arguments of each law, by class. */
function argumentsFor(representative, holding) {
  const v = holding(text);
  const [fs, toV] = [holding(fn), jsc.fn(v)];
  const [Maybes, Arrays] = [jsc.constant(MaybeTR), jsc.constant(Array)];
  return {
    Setoid: { reflexivity: [v], symmetry: [v, v], transitivity: [v, v, v] },
    Ord: { totality: [v, v], antisymmetry: [v, v], transitivity: [v, v, v] },
    Semigroup: { associativity: [v, v, v] },
    Monoid: { leftIdentity: [v], rightIdentity: [v] },
    Functor: { identity: [v], composition: [v, fn, fn] },
    Apply: { composition: [fs, fs, v] },
    Applicative: { identity: [v], homomorphism: [fn, text], interchange: [fs, text] },
    Chain: { associativity: [v, toV, toV] },
    Monad: { leftIdentity: [toV, text], rightIdentity: [v] },
    Alt: { associativity: [v, v, v], distributivity: [v, v, fn] },
    Plus: { leftIdentity: [v], rightIdentity: [v], annihilation: [fn] },
    Group: { leftInverse: [v], rightInverse: [v] },
    Filterable: { distributivity: [v, jsc.fn(jsc.bool), jsc.fn(jsc.bool)], identity: [v], annihilation: [v, v] },
    Bifunctor: { identity: [v], composition: [v, fn, fn, fn, fn] },
    Profunctor: { identity: [v], composition: [v, fn, fn, fn, fn] },
    Contravariant: { identity: [v], composition: [v, fn, fn] },
    Extend: { associativity: [v, jsc.constant(String), jsc.constant(snapshot)] },
    Comonad: { leftIdentity: [v], rightIdentity: [v, jsc.constant(String)] },
    ChainRec: {
      equivalence: [jsc.constant((s) => s.length > 2), jsc.constant((s) => representative.of(`${s}a`)), toV, text],
    },
    Foldable: { associativity: [jsc.constant((a, b) => a + b), text, v] },
    Traversable: {
      naturality: [Maybes, Arrays, jsc.constant(F.toArray), holding(maybeOf(text))],
      identity: [Maybes, v],
      composition: [Maybes, Maybes, holding(maybeOf(maybeOf(text)))],
    },
  };
}

test('fantasy-laws holds for our types and for a type of a user', (t) => {
  jsc.random.setStateString('0123456789abcdef01');
  for (const [representative, holding, classes] of SUBJECTS) {
    for (const name of classes.split(' ')) {
      const suite = typeof laws[name] === 'function' ? laws[name](Z.equals, representative) : laws[name];
      for (const [law, run] of Object.entries(suite)) {
        t.doesNotThrow(
          run(...argumentsFor(representative, holding)[name][law]),
          `${Object.keys(representative)}: ${name} ${law}`,
        );
      }
    }
  }
});

test('checkLaws passes a Traversable that is written by hand', (t) => {
  const trees = (element) =>
    fc.array(element, { minLength: 1, maxLength: 4 }).map((xs) => xs.map(Leaf).reduce((a, b) => Fork(a)(b)));
  t.ok(checkLaws(Tree, trees, { seed: 2026 }).includes('Traversable: order'));
});

function librariesWork(t) {
  same(
    t,
    [R.filter((x) => x > 1, Just(1)), R.filter((x) => x > 1, Just(2)), Z.reject(Boolean, Just(1))],
    [Nothing, Just(2), Nothing],
  );
  same(
    t,
    [Z.bimap(inc, String, Left(1)), Z.mapLeft(inc, Pair(1)(1)), Z.duplicate(Just(1)), Z.extract(Pair(1)(2))],
    [Left(2), Pair(2)(1), Just(Just(1)), 2],
  );
  same(
    t,
    Z.chainRec(MaybeTR, (next, done, n) => Just(n < 100_000 ? next(n + 1) : done(n)), 0),
    Just(100_000),
  );
  same(
    t,
    [
      R.promap(Number, String, Arrow.Arrow(inc)).run('1'),
      Z.contramap(Number, Arrow.Arrow(inc)).run('1'),
      Z.invert(Sum.Sum(1)),
    ],
    ['2', 2, Sum.Sum(-1)],
  );
  const plus = (a, b) => a + b;
  for (const L of [R, Z]) {
    same(
      t,
      [Just(1), Nothing, Right(1), Left(1), Pair(1)(1), Leaf(1)].map((m) => L.map(inc, m)),
      [Just(2), Nothing, Right(2), Left(1), Pair(1)(2), Leaf(2)],
    );
    same(
      t,
      [
        L.ap(Just(inc), Just(1)),
        L.ap(Nothing, Just(1)),
        L.ap(Just(inc), Nothing),
        L.ap(ZipArray([inc, String]), ZipArray([1, 2])),
      ],
      [Just(2), Nothing, Nothing, ZipArray([2, '2'])],
    );
    same(t, [L.chain(Just, Just(1)), L.chain(Just, Nothing), L.chain(Left, Right(1))], [Just(1), Nothing, Left(1)]);
    same(
      t,
      [
        L.equals(Just([1]), Just([1])),
        L.equals(Nothing, Nothing),
        L.equals(Nothing, Just(1)),
        L.equals(Left(1), Right(1)),
      ],
      [true, true, false, false],
    );
    same(
      t,
      [L.concat(Just('a'), Just('b')), L.concat(Nothing, Just('b')), L.concat(Just('a'), Nothing)],
      [Just('ab'), Just('b'), Just('a')],
    );
    same(
      t,
      [Just(2), Nothing, Fork(Leaf(2))(Leaf(3))].map((m) => L.reduce(plus, 1, m)),
      [3, 1, 6],
    );
    same(t, [L.traverse(MaybeTR, Just, [1, 2]), L.traverse(MaybeTR, () => Nothing, [1])], [Just([1, 2]), Nothing]);
    same(
      t,
      [Just(1), Nothing, Fork(Leaf(1))(Leaf(2))].map((m) => L.traverse(Foreign, foreign, m)),
      [foreign(Just(1)), foreign(Nothing), foreign(Fork(Leaf(1))(Leaf(2)))],
    );
    same(
      t,
      [Just(1), Nothing].map((m) => L.traverse(Array, (x) => [x, -x], m)),
      [[Just(1), Just(-1)], [Nothing]],
    );
  }
}

test('Ramda and sanctuary-type-classes work on our values', librariesWork);
shimmedTest('Ramda and sanctuary-type-classes work on our values, with the shim', librariesWork);

test('a type has the Fantasy Land methods that its instances allow', (t) => {
  const aliasesOf = (holder) =>
    'equals lte concat map ap chain alt reduce traverse compose of empty zero id'
      .split(' ')
      .filter((name) => holder[`fantasy-land/${name}`])
      .join(' ');
  t.equal(aliasesOf(Nothing), 'equals lte concat map ap chain alt reduce traverse');
  t.equal(aliasesOf(Pair(1)(2)), 'equals lte concat map reduce traverse');
  t.deepEqual(
    [Nothing, Just(1), Left(1), Leaf(1), P.LT].map((value) => aliasesOf(value.constructor)),
    ['of empty zero', 'of empty zero', 'of', 'of', 'empty'],
  );
  t.notOk(Z.lte(Nothing, Just(1)) || Z.lte(Just(1), Nothing), 'the documented limit of Sanctuary');
});

test('foreign values work as elements, and as the type of traverse and foldMap', (t) => {
  same(
    t,
    [
      F.equals(Just(foreign(1)), Just(foreign(1))),
      F.equals([foreign(1)], [foreign(2)]),
      F.equals([foreign(1)], [{ value: 1 }]),
    ],
    [true, false, false],
  );
  same(
    t,
    [1, 2, 3].map((n) => F.compare([foreign(n)], [foreign(2)])),
    [P.LT, P.EQ, P.GT],
  );
  same(t, F.append(Just(foreign('a')), Just(foreign('b'))), Just(foreign('ab')));
  same(t, [F.traverse([1, 2, 3], Foreign, foreign), F.sequence([], Foreign)], [foreign([1, 2, 3]), foreign([])]);
  same(t, [F.foldMap(['a', 'b'], Foreign, foreign), F.foldMap([], Foreign, foreign)], [foreign('ab'), foreign('')]);
  t.equal(F.foldMap([1, 2, 3], { empty: () => 0, concat: (a, b) => a + b }, inc), 9, 'a Static Land module');
});

test('a representative is a Static Land module', (t) => {
  const M = MaybeTR;
  same(
    t,
    [
      M.map(inc, M.of(1)),
      M.ap(Just(inc), Just(1)),
      M.chain(Just, Just(2)),
      M.alt(M.zero(), Just(2)),
      M.concat(M.empty(), Just(2)),
    ],
    Array(5).fill(Just(2)),
  );
  same(
    t,
    [
      M.equals(Nothing, Nothing),
      M.lte(Nothing, Just(1)),
      M.reduce((a, b) => a - b, 5, Just(1)),
      M.traverse(Array, (x) => [x], Just(1)),
    ],
    [true, true, 4, [Just(1)]],
  );
  t.equal(P.staticLand(M), M);
  t.equal(P.PairTR.chain, undefined);
});

test("staticLand gives a native's module", (t) => {
  const [A, Fn] = [P.staticLand(Array), P.staticLand(Function)];
  same(
    t,
    [A.ap([inc, String], A.of(1)), A.concat([1], [2]), A.traverse(A, (x) => [x, -x], [1])],
    [
      [2, '1'],
      [1, 2],
      [[1], [-1]],
    ],
  );
  t.equal(Fn.compose(inc, Fn.compose(String, Fn.id()))(1), '2');
  t.deepEqual(Object.keys(P.staticLand(String)), ['equals', 'lte', 'concat', 'empty']);
  throws(t, () => P.staticLand(Map), TypeError, 'staticLand needs a type representative, got Function Map');
});

test("a user's function on a data module is never overwritten", (t) => {
  const module = { map: inc };
  const Box = P.data(module, 'Box', 'value');
  P.Functor(P.derive(module, P.Eq))({
    map(f) {
      return Box(f(this.value));
    },
  });
  same(t, [module.map, module.equals(Box(1), Box(1)), R.map(inc, Box(1))], [inc, true, Box(2)]);
});
