import { inspect } from 'node:util';
import { Just } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { ap, map, ZipArray } from 'es-typeclasses/zip-array';
import { same, test, throws } from '../support/index.mjs';

const [inc, triple] = [(x) => x + 1, (x) => x * 3];

const curried = [(a) => (b) => a + b, (a) => (b) => a * b];

test('ZipArray applies pairwise, as far as the shorter goes', (t) => {
  const results = [
    ZipArray([1, 2, 3]).map((x) => x * 10),
    ZipArray([inc, triple]).ap(ZipArray([1, 2, 3])),
    ZipArray([inc, triple]).ap(ZipArray([1])),
    ZipArray(curried)
      .ap(ZipArray([1, 20]))
      .ap(ZipArray([3, 40])),
    F.ap(ZipArray([1, 2]), ZipArray([inc, triple])),
    ZipArray(['a', Just(ZipArray([]))]),
  ];
  t.deepEqual(
    results.map((each) => inspect(each)),
    [
      'ZipArray([10,20,30])',
      'ZipArray([2,6])',
      'ZipArray([2])',
      'ZipArray([4,800])',
      'ZipArray([2,6])',
      "ZipArray(['a',Just { value: ZipArray([]) }])",
    ],
  );
  throws(t, () => ZipArray('ab'), TypeError, 'ZipArray needs an Array, got String "ab"');
  throws(t, () => ZipArray([inc]).ap([1]), TypeError, 'ap needs an argument of type ZipArray, got Array');
});

test("/zip-array's map and ap take plain arrays", (t) => {
  same(
    t,
    [map(parseInt, ['10', '10']), ap([inc, triple], [1, 2, 3]), ap(ap(curried, [1, 20]), [3, 40])],
    [
      [10, 10],
      [2, 6],
      [4, 800],
    ],
  );
  throws(t, () => ap([inc, 2], [1, 2]), TypeError, 'ap needs a function at index 1, got Number 2');
});
