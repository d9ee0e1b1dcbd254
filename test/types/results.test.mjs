// What Maybe, Either and Validation share: their conversions, their plain names, and recovery.
import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, test, throws } from '../support/index.mjs';

const { EitherTR, Invalid, Just, Left, MaybeTR, Nothing, Right, Valid, ValidationTR } = P;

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
