import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, test, throws } from '../support/index.mjs';

const { EitherTR, Invalid, Just, Left, MaybeTR, Nothing, Pair, Right } = P;

const inc = (n) => n + 1;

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
  throws(t, () => [1][P._filterMap_](inc), TypeError, /^filterMap needs a Maybe from its function, got Number 2\./);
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
