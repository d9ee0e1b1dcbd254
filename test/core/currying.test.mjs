import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, throws } from '../support/index.mjs';

const { Just, Left, Pair } = P;

shimmedTest('a method takes its arguments together, or one at a time', (t) => {
  const add = (a) => (b) => a + b;
  same(t, [Just(1).maybe(0, String), Just(1).maybe(0)(String), Left(1).either(String, Number)], ['1', '1', '1']);
  same(
    t,
    [[1][P._traverse_](P.MaybeTR, Just), [1, 2][P._foldl_](add, 0), [1, 2][P._foldr_](add)(0)],
    [Just([1]), 3, 3],
  );
  same(t, [[1][P._foldl_]((a) => () => a, undefined), [...1n[P._enumFromThenTo_](3n, 5n)]], [undefined, [1n, 3n, 5n]]);
  t.equal(typeof Pair(1, 2), 'function', 'a constructor does not');
  for (const name of ['foldl', 'foldr']) {
    for (const foldable of [[1], Just(1), { a: 1 }]) {
      throws(
        t,
        () => F[name](foldable, (a, b) => a + b, 0),
        TypeError,
        new RegExp(`^${name} needs a curried function`),
      );
    }
  }
});
