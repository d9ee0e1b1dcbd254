// Each piece of advice of the list functions, followed on the input that raised it. arguments.test.mjs has the rest.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { following } from '../support/advice.mjs';
import { shimmedTest, test } from '../support/index.mjs';

const { Just, Left, Right } = P;
const { descending } = F;

const xs = [3, -1, 2, 1];
const { abs } = Math;
const itself = (x) => x;
const isOdd = (x) => x % 2 !== 0;
const isPositive = (x) => x > 0;

test('a function after the last argument', (t) => {
  const toEither = (x) => (x < 0 ? Left : Right)(x);
  const add = (a, b) => a + b;
  const keys = [-1, -2].map(abs);
  const isAmong = (x) => F.elem(keys, abs(x));
  for (const [name, args, advice, followed, expected] of [
    [
      'sort',
      [(a, b) => b - a],
      /A comparator is for the native sort$/,
      () => [...xs].sort((a, b) => b - a),
      [3, 2, 1, -1],
    ],
    ['minimum', [abs], /use minimumOn$/, () => F.minimumOn(xs, abs), Just(-1)],
    ['elem', [1, abs], /map the list to its keys first$/, () => F.elem(F.map(xs, abs), 1), true],
    ['sum', [0, abs], /use sumOn$/, () => F.sumOn(xs, abs, 0), 7],
    ['product', [1, abs], /map the list to its keys first$/, () => F.product(F.map(xs, abs), 1), 6],
    ['sumOn', [abs, 0, itself], /up in one function$/, () => F.sumOn(xs, (x) => abs(x) + x, 0), 12],
    [
      'groupOn',
      [isOdd, isPositive],
      /returns an array of them$/,
      () => F.groupOn(xs, (x) => [isOdd(x), isPositive(x)])[0],
      [
        [true, true],
        [3, 1],
      ],
    ],
    [
      'partition',
      [isOdd, isPositive],
      /tests in one function$/,
      () => F.partition(xs, (x) => isOdd(x) && isPositive(x))[0],
      [3, 1],
    ],
    ['partitionEithers', [toEither], /to Eithers first$/, () => F.partitionEithers(F.map(xs, toEither))[0], [-1]],
    ['chunksOf', [2, String], /chunks afterwards$/, () => F.map(F.chunksOf(xs, 2), String), ['3,-1', '2,1']],
    ['zip', [[1], add], /map over them/, () => F.map(F.zip(xs, [1]), ([a, b]) => add(a, b)), [4]],
    ['zip', [[1], [2]], /zip again$/, () => F.zip(F.zip(xs, [1]), [2]), [[[3, 1], 2]]],
    ['intersection', [[-1, -2], abs], /an elem of the other keys/, () => F.filter(xs, isAmong), [-1, 2, 1]],
    ['difference', [[-1, -2], abs], /an elem of the other keys/, () => F.filter(xs, (x) => !isAmong(x)), [3]],
    ['difference', [[1], [2]], /call it again$/, () => F.difference(F.difference(xs, [1]), [2]), [3, -1]],
    ['reduce', [add, 0, String], /Apply it to the result$/, () => String(F.reduce(xs, add, 0)), '5'],
  ]) {
    following(t, advice, () => F[name](xs, ...args), followed, expected);
  }
});

shimmedTest('keys, comparators and directions', (t) => {
  const sorted =
    (...keys) =>
    () =>
      F.sortOn(xs, ...keys);
  const both = sorted(descending(abs), descending(itself));
  following(t, /each key in a descending of its own$/, () => descending(abs, itself), both, [3, 2, 1, -1]);
  following(
    t,
    /Write \(x\) => x for/,
    sorted((a, b) => a - b),
    sorted(itself),
    [-1, 1, 2, 3],
  );
  following(
    t,
    /the other way, use descending$/,
    sorted((a, b) => b - a),
    sorted(descending(itself)),
    [3, 2, 1, -1],
  );
  following(t, /wrap it in descending/, sorted(abs, 'desc'), sorted(descending(abs)), [3, 2, -1, 1]);
  following(
    t,
    /an argument of its own/,
    sorted(abs, [descending(itself)]),
    sorted(abs, descending(itself)),
    [1, -1, 2, 3],
  );
  const byKey = () => xs[P._sortOn_](descending((x) => x));
  following(t, /use sortOn with descending\(\(x\) => x\)$/, () => xs[P._sort_]('desc'), byKey, [3, 2, 1, -1]);
});

test('a key with a missing part, or that is a record', (t) => {
  const rows = [{ n: 1 }, { n: 1, name: 'a' }];
  const separate = () =>
    F.sortOn(
      rows,
      (row) => row.n,
      (row) => row.name,
    );
  const expected = [rows[1], rows[0]];
  const advice = /Only a whole key may be missing\. .* an argument of its own$/;
  following(t, advice, () => F.sortOn(rows, (row) => [row.n, row.name]), separate, expected);
  following(t, /an argument of its own$/, () => F.sortOn(rows, itself), separate, expected);
  const tuples = [
    [1, undefined],
    [1, 'a'],
  ];
  const byParts = () =>
    F.sortOn(
      tuples,
      ([n]) => n,
      ([, name]) => name,
    );
  following(t, /may be missing\. To go by a key, use sortOn$/, () => F.sort(tuples), byParts, [tuples[1], tuples[0]]);
});

test('an iterable that is not Foldable', (t) => {
  for (const [make, expected] of [
    [() => Uint8Array.of(10, 9), [9, 10]],
    [() => new Set([10, 9]).values(), [9, 10]],
    [() => 'ba', ['a', 'b']],
  ]) {
    const advice = /needs an instance of Foldable, got .*\. Array\.from makes an array of it$/;
    following(
      t,
      advice,
      () => F.sort(make()),
      () => F.sort(Array.from(make())),
      expected,
    );
    following(
      t,
      advice,
      () => F.minimum(make()),
      () => F.minimum(Array.from(make())),
      Just(expected[0]),
    );
    following(
      t,
      advice,
      () => F.difference(expected, make()),
      () => F.difference(expected, Array.from(make())),
      [],
    );
  }
});
