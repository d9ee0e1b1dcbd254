// Grouping takes one pass while the keys are primitives, and the general way from the first that is not.
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { test } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

const LONG = 'x'.repeat(17_000);
const PRIMITIVES = [0, -0, 1, NaN, '1', '', '__proto__', 'toString', true, null, undefined, Symbol.iterator];
const OTHERS = [1n, Object(1), Object('1'), Object(1n), [1], [1], { a: 1 }, new Date(1), LONG, `${LONG}y`];

const someKeys = fc
  .tuple(fc.array(fc.constantFrom(...PRIMITIVES)), fc.array(fc.constantFrom(...PRIMITIVES, ...OTHERS)))
  .map(([start, rest]) => [...start, ...rest]);

function plainGroups(keys) {
  const groups = [];
  for (const [i, key] of keys.entries()) {
    const group = groups.find(([first]) => F.equals([first], [key]));
    if (group) group[1].push(i);
    else groups.push([key, [i]]);
  }
  return groups;
}

const areSame = (xs, ys) => xs.length === ys.length && xs.every((x, i) => Object.is(x, ys[i]));

test('the groups are those of the plain definition, wherever the first object comes', (t) => {
  holds(t, 'and each key is called once, in order', someKeys, (keys) => {
    const indices = [...keys.keys()];
    const calls = [];
    const keyOf = (i) => keys[calls.push(i) && i];
    const expected = plainGroups(keys);
    const firstKeys = expected.map(([key]) => key);
    return (
      areSame(
        F.groupOn(indices, keyOf).flatMap(([key, members]) => [key, `${members}`]),
        expected.flatMap(([key, members]) => [key, `${members}`]),
      ) &&
      areSame(
        F.uniqueOn(indices, keyOf),
        expected.map(([, [first]]) => first),
      ) &&
      areSame(F.unique(keys), firstKeys) &&
      areSame(calls, [...indices, ...indices])
    );
  });
});

test('a key that adds to the list does not make the call endless', (t) => {
  for (const key of [0, [0]]) {
    const list = [1, 2];
    t.deepEqual(
      F.groupOn(list, () => list.push(3) && key),
      [[key, [1, 2]]],
    );
  }
});
