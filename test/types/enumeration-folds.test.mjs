import * as F from 'es-typeclasses/pure';
import { same, test, throws } from '../support/index.mjs';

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
