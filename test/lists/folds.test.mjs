import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, test, throws } from '../support/index.mjs';

const { Just, Nothing } = P;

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
  throws(t, () => F.sum([1]), TypeError, /^sum needs 2 arguments, got 1\. Give the start/);
  throws(t, () => F.minimum(1), TypeError, 'minimum needs an instance of Foldable, got Number 1');
});

test('of equal elements, minimum gives the first and maximum the last, as in Haskell', (t) => {
  const ties = [[1], [1], [1]];
  t.equal(F.minimum(ties).value, ties[0]);
  t.equal(F.maximum(ties).value, ties[2]);
});

test('elem finds a primitive in its box', (t) => {
  t.deepEqual([F.elem([0, Object(1)], 1), F.elem([0, 1], Object(1)), F.elem([Object(2)], 1)], [true, true, false]);
});
