import * as F from 'es-typeclasses/pure';
import SanctuaryMaybe from 'sanctuary-maybe';
import { same, test, throws } from '../support/index.mjs';

test("another library's Foldable folds", (t) => {
  const one = SanctuaryMaybe.Just(1);
  const add = (a) => (b) => a + b;
  same(
    t,
    [F.foldl(one, add, 10), F.foldr(one, add, 10), F.foldMap(one, String, String), F.toArray(one)],
    [11, 11, '1', [1]],
  );
  same(t, [F.foldl(SanctuaryMaybe.Nothing, add, 10), F.sum(one, 1)], [10, 2]);
});

test('unrelated Fantasy Land classes are not compared', (t) => {
  const [first, second] = [1, 2].map(
    () =>
      new (class {
        'fantasy-land/lte'() {
          return true;
        }
      })(),
  );
  throws(t, () => F.compare(first, second), TypeError, /^compare needs a value of the same type/);
  throws(t, () => F.compare([first], [second]), TypeError, /^compare needs a value of the same type/);
});

test('a function can stand for its type', (t) => {
  t.deepEqual([F.pure((x) => x, 1)('input'), F.id((x) => x)(2)], [1, 2]);
  throws(t, () => F.pure(WeakMap, 1), TypeError, /^pure needs an instance of Pointed/);
});
