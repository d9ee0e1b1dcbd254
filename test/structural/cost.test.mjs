// Large, shared and cyclic values. Cost is counted in reads, or bounded by a heap, and never timed.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import fc from 'fast-check';
import { inNewProcess, same, test } from '../support/index.mjs';
import { holds } from '../support/properties.mjs';

/** How often `equals` reads a kid, in a family whose kids point to their parent. */
function readsOfFamily(count) {
  let reads = 0;
  const family = () => {
    const parent = {};
    parent.kids = Array.from({ length: count }, (_, i) => ({
      parent,
      get i() {
        reads++;
        return i;
      },
    }));
    return parent;
  };
  return F.equals(family(), family()) ? reads : NaN;
}

test('equals is linear in the pairs that it meets', (t) => {
  for (const count of [100, 1000, 10_000]) t.ok(readsOfFamily(count) <= 8 * count, `${count} kids`);
  const tower = (bottom) => Array.from({ length: 500 }).reduce((part) => [part, part], [bottom]);
  same(
    t,
    [F.equals(tower(1), tower(1)), F.equals(tower(1), tower(2)), F.compare(tower(1), tower(1))],
    [true, false, P.EQ],
  );
});

test('long rings fit in a small heap', (t) => {
  const answers = inNewProcess(
    () => {
      const { compare, equals } = require('es-typeclasses/pure');
      const ring = (last) => {
        const nodes = Array.from({ length: 100_001 }, (_, i) => [i < 100_000 ? i : last]);
        nodes.forEach((node, i) => node.push(nodes[(i + 1) % nodes.length]));
        return nodes[0];
      };
      return [equals(ring(1), ring(1)), equals(ring(1), ring(2)), Number(compare(ring(1), ring(2)))];
    },
    { flags: ['--max-old-space-size=128'] },
  );
  t.deepEqual(answers, [true, false, -1]);
});

/** Arrays that hold each other. Each ends with a number, so that two differ only after a loop. */
const graphs = fc.array(fc.tuple(fc.nat(3), fc.nat(3), fc.nat(1)), { minLength: 1, maxLength: 4 }).map((rows) => {
  const nodes = rows.map(() => []);
  rows.forEach(([a, b, n], i) => nodes[i].push(nodes[a % rows.length], nodes[b % rows.length], n));
  return nodes[0];
});

test('cyclic values compare alike, however they are wrapped', (t) => {
  holds(t, 'in an array', graphs, graphs, (a, b) => F.compare([a], [b]) === F.compare(a, b));
  holds(t, 'in a Pair', graphs, graphs, (a, b) => F.compare(P.Pair(1)(a), P.Pair(1)(b)) === F.compare(a, b));
  holds(t, 'in the other order', graphs, graphs, (a, b) => +F.compare(a, b) === -F.compare(b, a));
  holds(t, 'as equals does', graphs, graphs, (a, b) => F.equals(a, b) === (F.compare(a, b) === P.EQ));
  holds(t, 'in Sets', graphs, graphs, (a, b) => F.equals(new Set([[a], [b]]), new Set([[b], [b]])) === F.equals(a, b));
});

test('a text that no heap would hold is a RangeError, and String cuts it short', (t) => {
  const [error, length, end] = inNewProcess(
    () => {
      const { attempt, Just } = require('es-typeclasses/prelude');
      const arrays = Array.from({ length: 11 }, () => []);
      for (const each of arrays) each.push(...arrays);
      const text = String(Just(arrays[0]));
      return [String(attempt(() => require('es-typeclasses/pure').show(arrays[0])).value), text.length, text.at(-1)];
    },
    { flags: ['--max-old-space-size=1024'] },
  );
  t.match(error, /^RangeError: show needs a value whose text ends within 100 million characters/);
  t.deepEqual([length, end], [1001, '…']);
});
