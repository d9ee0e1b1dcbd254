// The conversions, Validation, the folds and sorts, and the classes that everyday code uses.
import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { same, shimmedTest, test, throws } from './support/index.mjs';
import { holds } from './support/properties.mjs';

const { EitherTR, Invalid, Just, Left, MaybeTR, Nothing, Pair, Right, Valid, ValidationTR } = P;
const inc = (n) => n + 1;

test('from nulls, exceptions and Promises', async (t) => {
  const error = new Error('x');
  same(t, [null, undefined, 0, ''].map(P.fromNullable), [Nothing, Nothing, Just(0), Just('')]);
  same(t, [P.attempt(() => 1), P.attempt(() => P.$_THROW_$(error))], [Right(1), Left(error)]);
  same(
    t,
    [await P.fromPromise(Promise.resolve(1)), await P.fromPromise(Promise.reject(error))],
    [Right(1), Left(error)],
  );
  throws(t, () => P.attempt(1), TypeError, 'attempt needs a function, got Number 1');
  throws(t, () => P.fromPromise(1), TypeError, 'fromPromise needs a Promise, got Number 1');
});

test('between Maybe, Either and Validation', (t) => {
  same(
    t,
    [Just(1), Nothing].map((m) => [m.toEither('e'), m.toNullable()]),
    [
      [Right(1), 1],
      [Left('e'), null],
    ],
  );
  same(
    t,
    [Right(1), Left('e')].map((e) => [e.toMaybe(), e.toValidation()]),
    [
      [Just(1), Valid(1)],
      [Nothing, Invalid(['e'])],
    ],
  );
  same(
    t,
    [Valid(1), Invalid(['e'])].map((v) => v.toEither()),
    [Right(1), Left(['e'])],
  );
});

test('a plain name is the keyed method, where the type has the class', (t) => {
  const namesOf = (value) =>
    ['map', 'chain', 'alt', 'filter', 'mapLeft']
      .filter((name) => value[name] && value[name] === value[P[`_${name}_`]])
      .join(' ');
  t.deepEqual([Nothing, Left(1), Valid(1)].map(namesOf), [
    'map chain alt filter',
    'map chain alt mapLeft',
    'map mapLeft',
  ]);
  t.equal(Valid(1).chain, undefined);
  same(t, [Left('a').alt(Left('b')), Left('a').alt(Right(1)), Right(1).alt(Right(2))], [Left('b'), Right(1), Right(1)]);
  throws(t, () => Nothing.map(1), TypeError, 'map needs a function, got Number 1');
  throws(t, () => Just(1).chain(Right), TypeError, 'chain needs an inner value of type Maybe, got Either (Right)');
});

test('Validation gathers every error, in order', (t) => {
  same(t, F.sequence({ name: Valid('a'), age: Valid(1) }, ValidationTR), Valid({ name: 'a', age: 1 }));
  same(t, F.sequence({ name: Invalid(['a']), ok: Valid(1), age: Invalid(['b']) }, ValidationTR), Invalid(['a', 'b']));
  same(t, F.apTo(Invalid('a'), Invalid('b')), Invalid('ab'));
  throws(
    t,
    () => F.sequence([Invalid(1), Invalid(2)], ValidationTR),
    TypeError,
    /^append needs an instance of Semigroup, got Number 1\./,
  );

  let copied = 0;
  const Errors = P.Type('Errors', [{ Errors: ['count'] }]);
  P.Semigroup(Errors)({
    append(other) {
      copied += this.count + other.count;
      return Errors.Errors(this.count + other.count);
    },
  });
  t.equal(F.traverse(Array(100_000).fill(1), ValidationTR, () => Invalid(Errors.Errors(1))).errors.count, 100_000);
  t.ok(copied <= 100_000 * 17, 'each error is copied at most log n times');
});

test('traverse into Maybe or Either calls its function on every element', (t) => {
  const seen = [];
  same(
    t,
    F.traverse([1, 2, 3], EitherTR, (x) => (seen.push(x) > 1 ? Left(x) : Right(x))),
    Left(2),
  );
  t.deepEqual(seen, [1, 2, 3]);
  throws(
    t,
    () => F.traverse([1, 2], MaybeTR, (x) => (x > 1 ? Right(x) : Nothing)),
    TypeError,
    /^traverse needs values of type Maybe/,
  );
  throws(t, () => F.sequence([{ a: 1 }], Just(1)), TypeError, 'sequence needs values of the given type, got Object');
});

shimmedTest('Bifunctor, Filterable, Extend, Comonad and Profunctor', (t) => {
  const half = (n) => (n % 2 ? Nothing : Just(n / 2));
  same(
    t,
    [Left(1), Right(1), Pair(1)(1), Invalid(1)].map((x) => x[P._bimap_](inc)(String)),
    [Left(2), Right('1'), Pair(2)('1'), Invalid(2)],
  );
  same(
    t,
    [[1, 2, 4][P._filterMap_](half), [1, 2][P._filter_]((n) => n > 1), Just(2)[P._filterMap_](half)],
    [[1, 2], [2], Just(1)],
  );
  same(
    t,
    [[1, 2][P._duplicate_](), Just(1)[P._duplicate_](), Left(1)[P._duplicate_]()],
    [[[1, 2], [2]], Just(Just(1)), Left(1)],
  );
  same(t, [Pair('a')(1)[P._extend_](({ fst }) => fst), Pair('a')(1)[P._extract_]()], [Pair('a')('a'), 1]);
  t.equal(inc[P._promap_](Number)(String)('1'), '2');
  throws(t, () => [1][P._filterMap_](inc), TypeError, 'filterMap needs a Maybe from its function, got Number 2');
});

test('chainRec loops in constant stack', (t) => {
  const countIn = (type) => F.chainRec(type, (n) => F.pure(type, n < 100_000 ? Left(n + 1) : Right(n)), 0);
  same(t, [Array, MaybeTR, EitherTR].map(countIn), [[100_000], Just(100_000), Right(100_000)]);
  t.equal(countIn(Function)('input'), 100_000);
  same(
    t,
    F.chainRec(Array, (s) => (s.length < 2 ? [Left(`${s}a`), Left(`${s}b`)] : [Right(s)]), ''),
    ['aa', 'ab', 'ba', 'bb'],
  );
  for (const type of [Array, MaybeTR, EitherTR]) {
    throws(
      t,
      () => F.chainRec(type, (n) => F.pure(type, n), 0),
      TypeError,
      'chainRec needs an Either inside what its step gives, got Number 0',
    );
    throws(t, () => F.chainRec(type, String, 0), TypeError, /^chainRec needs a value of type \w+ from its step/);
  }
});

test('Ordering and Pair append', (t) => {
  same(
    t,
    F.foldMap([P.EQ, P.GT, P.LT], P.OrderingTR, (x) => x),
    P.GT,
  );
  same(t, F.append(Pair('a')([1]), Pair('b')([2])), Pair('ab')([1, 2]));
});

test('an Enumeration maps lazily, and folds only if it ends', (t) => {
  const squares = F.map(F.enumFrom(1n), (n) => n * n);
  same(t, [...squares.drop(2).take(3n)], [9n, 16n, 25n]);
  same(t, [F.sum(squares.take(3), 0n), F.size(squares.take(2).drop(5)), F.size(squares.take(-1))], [14n, 0n, 0n]);
  t.ok(F.equals(squares.take(1), F.enumFromTo(1n, 1n)));
  const folds = [
    F.toArray,
    F.sort,
    F.minimum,
    (xs) => F.sum(xs, 0n),
    (xs) => F.elem(xs, 1n),
    (xs) => F.equals(xs, F.enumFrom(1n)),
  ];
  for (const fold of folds) throws(t, () => fold(squares), RangeError, /needs an Enumeration with an end/);
});

test('the folds take any Foldable', (t) => {
  for (const xs of [
    [2, 3],
    new Set([2, 3]),
    { a: 2, b: 3 },
    new Map([
      ['a', 2],
      ['b', 3],
    ]),
    F.enumFromTo(2, 3),
  ]) {
    same(
      t,
      [
        F.reduce(xs, (text, x) => text + x, ''),
        F.elem(xs, 3),
        F.elem(xs, '3'),
        F.sum(xs, 0),
        F.product(xs, 1),
        F.minimum(xs),
        F.maximum(xs),
      ],
      ['23', true, false, 5, 6, Just(2), Just(3)],
    );
  }
  same(t, [F.minimum([]), F.maximum(Nothing), F.sum([], 0n), F.elem([[1]], [1])], [Nothing, Nothing, 0n, true]);
  throws(t, () => F.sum([1n], 0), TypeError, /needs an argument of type Number, got BigInt 1$/);
  throws(t, () => F.sum([1]), TypeError, 'sum needs 2 arguments, got 1');
  throws(t, () => F.minimum(1), TypeError, 'minimum needs an instance of Foldable, got Number 1');
});

test('the sorts are stable, and leave their input alone', (t) => {
  const people = Object.freeze(
    [
      ['b', 2],
      ['a', 3],
      ['b', 1],
      ['a', 3],
    ].map(([city, time], id) => ({ id, city, born: new Date(time) })),
  );
  const ids = (sorted) => sorted.map(({ id }) => id).join('');
  let calls = 0;
  function cityOf({ city }) {
    calls++;
    return city;
  }
  t.deepEqual([ids(F.sortOn(people, cityOf)), calls], ['1302', 4]);
  t.equal(
    ids(
      people.toSorted(
        F.comparing(
          (p) => p.city,
          (p) => p.born,
        ),
      ),
    ),
    '1320',
  );
  same(
    t,
    [F.sort([10, NaN, 9]), F.sort(new Set([Just(1), Nothing]))],
    [
      [9, 10, NaN],
      [Nothing, Just(1)],
    ],
  );
  const mixed = [2, 1, 'a'];
  throws(t, () => F.sort(mixed), TypeError, /^sort needs a value of the same type/);
  throws(t, () => F.sort([1, undefined]), TypeError, /^sort needs/);
  throws(t, () => F.comparing(), TypeError, 'comparing needs a function, got undefined');
  t.deepEqual(mixed, [2, 1, 'a']);
});

test('orElse recovers, and only then calls its function', (t) => {
  const never = () => t.fail('called');
  same(t, P.Just(1).orElse(never), P.Just(1));
  same(t, P.Right(1).orElse(never), P.Right(1));
  same(
    t,
    P.Nothing.orElse((...args) => P.Just(args)),
    P.Just([]),
  );
  same(
    t,
    P.Left('a').orElse((...args) => P.Left(args)),
    P.Left(['a']),
  );
  same(t, P.EitherTR.orElse(P.Right)(P.Left(1)), P.Right(1));
  throws(t, () => P.Nothing.orElse(() => P.Right(1)), TypeError, /^orElse needs .* Maybe, got Either \(Right\)$/);
  throws(t, () => P.Left(1).orElse(async () => P.Right(1)), TypeError, /^orElse needs .* Either, got Promise\. /);
  throws(t, () => P.Just(1).orElse(P.Nothing.value), TypeError, 'orElse needs a function, got undefined');
});

test('errors that cannot be joined say where they belong', (t) => {
  const failures = [P.Invalid(new Error('a')), P.Invalid(new Error('b'))];
  throws(t, () => F.sequence(failures, P.ValidationTR), TypeError, /Semigroup, got Error\. .* in an array$/);
});

test('descending orders the other way, and keeps the order of equal elements', (t) => {
  const keys = [
    fc.nat(3),
    fc.constantFrom('a', 'b'),
    fc.constantFrom(NaN, 0, 1),
    fc.option(fc.nat(2).map(P.Just), { nil: P.Nothing }),
  ];
  const lists = fc.oneof(...keys.map((key) => fc.array(fc.record({ key, other: fc.nat(2) }))));
  const isSame = (xs, ys) => xs.length === ys.length && xs.every((x, i) => x === ys[i]);
  holds(t, 'as a flipped comparator does', lists, (xs) => {
    const down = F.descending((x) => x.key);
    const expected = xs.toSorted((a, b) => F.compare(b.key, a.key));
    const byBoth = xs.toSorted((a, b) => +F.compare(b.key, a.key) || a.other - b.other);
    return (
      isSame(F.sortOn(xs, down), expected) &&
      isSame(xs.toSorted(F.comparing(down)), expected) &&
      isSame(xs.toSorted(F.comparing(down, (x) => x.other)), byBoth) &&
      isSame(
        F.sortOn(xs, (x) => [down(x), x.other]),
        byBoth,
      ) &&
      isSame(
        F.sortOn(xs, F.descending(down)),
        F.sortOn(xs, (x) => x.key),
      )
    );
  });
  throws(t, () => F.descending('name'), TypeError, 'descending needs a function, got String "name"');
  throws(
    t,
    () =>
      F.sortOn(
        [{}, {}],
        F.descending((x) => x),
      ),
    TypeError,
    'sortOn needs an instance of Ord, got Object',
  );
});

test('tap and tapLeft see what map and mapLeft would, and give the receiver', (t) => {
  const TYPES = [
    [MaybeTR, [Just(1), Nothing], { tap: 'map' }],
    [EitherTR, [Right(1), Left('a')], { tap: 'map', tapLeft: 'mapLeft' }],
    [ValidationTR, [Valid(1), Invalid(['a'])], { tap: 'map', tapLeft: 'mapLeft' }],
  ];
  for (const [TR, values, twins] of TYPES) {
    for (const [value, [tap, map]] of values.flatMap((each) => Object.entries(twins).map((twin) => [each, twin]))) {
      const [tapped, mapped] = [[], []];
      t.equal(
        value[tap]((...args) => tapped.push(args)),
        value,
      );
      value[map]((...args) => mapped.push(args));
      t.deepEqual(tapped, mapped);
      t.equal(TR[tap](inc)(value), value);
      throws(t, () => value[tap](1), TypeError, `${tap} needs a function, got Number 1`);
    }
  }
});

test("orThrow gives a Right's value, and throws a Left's", (t) => {
  t.deepEqual([Right(1).orThrow(), EitherTR.orThrow(Right(2))], [1, 2]);
  const thrownBy = (reason) => P.attempt(() => Left(reason).orThrow()).value;
  for (const error of [new RangeError('x'), runInNewContext('new Error()')]) t.equal(thrownBy(error), error);
  const cycle = {};
  cycle.self = cycle;
  for (const reason of ['gone', undefined, Just(1), cycle, inc, new WeakMap()]) {
    const error = thrownBy(reason);
    t.ok(error.constructor === Error && 'cause' in error && error.cause === reason);
  }
  t.equal(thrownBy({ code: 404 }).message, 'orThrow needs a Right, got Left({"code": 404})');
});

test('an async step is told to use Do', (t) => {
  const step = async () => Right(1);
  const steps = [() => Right(1).chain(step), () => Just(1).chain(step), () => F.chain(Right(1), step)];
  for (const action of [...steps, () => Left(1).orElse(step), () => Nothing.orElse(step)])
    throws(t, action, TypeError, /got Promise\. To await a step, use Do with an async generator$/);
});

test("_tag_ reads the name of a value's constructor", (t) => {
  const { Dot } = P.Type('Shape', [{ Dot: [] }]);
  const values = [Just(1), Nothing, Right(), Dot, P.data({}, 'Cons', 'head')(1)];
  t.deepEqual(
    values.map((value) => value[P._tag_]),
    ['Just', 'Nothing', 'Right', 'Dot', 'Cons'],
  );
  t.equal(P._tag_, Symbol.toStringTag);
  same(t, Right(), Right(undefined));
});
