// The habits of lodash's users, and the advice that each gets.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, test, throws } from '../support/index.mjs';
import { methodsOf } from '../support/listing.mjs';

const ARGUMENTS = { elem: 2, sum: 0, product: 1, difference: [2], intersection: [2], zip: [7], chunksOf: 2 };
const argumentsOf = ({ name, arity }) => [ARGUMENTS[name] ?? Math.abs, 0].slice(0, arity);
const key = (x) => -x;
const comparator = (a, b) => a - b;
const WITH_KEYS = ['sortOn', 'minimumOn', 'maximumOn'];

shimmedTest('a function after the last argument is refused, and an index is not', (t) => {
  for (const method of methodsOf('Lists')) {
    const { name } = method;
    const args = argumentsOf(method);
    const [extra, needs] = WITH_KEYS.includes(name)
      ? [comparator, 'keys of one parameter, and no comparator']
      : [key, 'no further argument'];
    const message = new RegExp(`^${name} needs ${needs}, got Function ${extra.name}\\. [A-Z]`);
    throws(t, () => F[name]([], ...args, extra), TypeError, message);
    throws(t, () => [][method.key](...args, extra), TypeError, message);
    same(t, F[name]([], ...args, 0, [[]]), F[name]([], ...args), `${name} passes over what map adds`);
  }
  throws(t, () => F.descending(key, key), TypeError, /^descending needs no further argument/);
  throws(t, () => F.reduce([], key, 0, key), TypeError, /^reduce needs no further argument/);
  same(t, [[2, 1]].map(F.sort), [[1, 2]]);
  same(t, [[1], [2]].reduce(F.zip), [[1, 2]]);
});

shimmedTest('a third list is refused', (t) => {
  for (const name of ['zip', 'difference', 'intersection']) {
    const message = new RegExp(`^${name} needs no further argument, got (Array|Set)\\. .*third list`);
    throws(t, () => F[name]([1], [1], [1]), TypeError, message);
    throws(t, () => [1][P[`_${name}_`]]([1], new Set()), TypeError, message);
  }
});

test('the way that each message gives works', (t) => {
  const xs = [3, -1, 2, 1];
  for (const [name, advice, result, expected] of [
    ['sort', /use sortOn, with descending/, F.sortOn(xs, F.descending(Number)), [3, 2, 1, -1]],
    ['unique', /use uniqueOn$/, F.uniqueOn(xs, Math.abs), [3, -1, 2]],
    ['maximum', /use maximumOn$/, F.maximumOn(xs, key), P.Just(-1)],
  ]) {
    throws(t, () => F[name](xs, key), TypeError, advice);
    same(t, result, expected);
  }
  throws(t, () => F.sortOn(xs, [Math.abs, key]), TypeError, /each function as an argument of its own$/);
  throws(t, () => F.sortOn(xs, F.comparing(Math.abs, key)), TypeError, /sortOn takes the keys themselves/);
  same(t, F.sortOn(xs, Math.abs, key), [1, -1, 2, 3]);
  throws(t, () => F.uniqueOn(xs, Math.abs, key), TypeError, /one function that returns an array of them$/);
  same(
    t,
    F.uniqueOn(xs, (x) => [Math.abs(x), key(x)]),
    xs,
  );
});

test('the index that map passes is not taken for an argument', (t) => {
  const lists = [
    [1, 2],
    [3, 4],
  ];
  for (const name of ['sum', 'product', 'elem', 'chunksOf'])
    throws(t, () => lists.map(F[name]), TypeError, new RegExp(`wrap it: \\(list\\) => ${name}\\(list, …\\)$`));
  throws(t, () => lists.map(F.sumOn.bind(undefined)), TypeError, /^sumOn needs a function/);
  throws(t, () => [key].map(F.sumOn.bind(undefined, [1])), TypeError, /wrap it/);
  throws(t, () => [comparator].map(F.reduce.bind(undefined, [1])), TypeError, /wrap it/);
  same(
    t,
    lists.map((list) => F.product(list, 1)),
    [2, 12],
  );
});

shimmedTest('a refusal says the way, and the way works', (t) => {
  const range = F.enumFromTo(1, 2);
  const third = P.Rational(1n)(3n);
  const toArray = /\. toArray turns a range into an array$/;
  for (const [refused, advice, followed, expected] of [
    [() => F.chain(range, (x) => [x]), toArray, () => F.chain(F.toArray(range), (x) => [x]), [1, 2]],
    [() => [0][P._chain_](() => range), toArray, () => [0][P._chain_](() => range[P._toArray_]()), [1, 2]],
    [() => F.filter(range, (x) => x > 1), toArray, () => F.filter(F.toArray(range), (x) => x > 1), [2]],
    [
      () => F.traverse(range, P.MaybeTR, P.Just),
      toArray,
      () => F.traverse(F.toArray(range), P.MaybeTR, P.Just),
      P.Just([1, 2]),
    ],
    [() => [0][P._append_](range), toArray, () => [0][P._append_](F.toArray(range)), [0, 1, 2]],
    [
      () => [{ n: 2 }, { n: 1 }][P._sort_](),
      /use sortOn$/,
      () => F.sortOn([{ n: 2 }, { n: 1 }], (x) => x.n)[0],
      { n: 1 },
    ],
    [
      () => F.maximum([{ n: 2 }, { n: 1 }]),
      /use maximumOn$/,
      () => F.maximumOn([{ n: 2 }], (x) => x.n),
      P.Just({ n: 2 }),
    ],
    [() => F.plus(third, 1n), /toRational/, () => F.plus(third, F.toRational(1n)), P.Rational(4n)(3n)],
    [
      () => F.times(P.Ratio(1)(3), third),
      /toRational/,
      () => F.times(F.toRational(P.Ratio(1)(3)), third),
      P.Rational(1n)(9n),
    ],
    [() => [1, 2][P._sum_](), /Give the start of the total, such as 0/, () => [1, 2][P._sum_](0), 3],
  ]) {
    throws(t, refused, TypeError, advice);
    same(t, followed(), expected);
  }
});
