// `equals` on Sets and Maps of objects, against a slow and plain version.
import * as P from 'es-typeclasses/prelude';
import { equals } from 'es-typeclasses/pure';
import fc from 'fast-check';
import { inNewProcess, test, throws } from '../support/index.mjs';

/** Takes every pair of objects to be equal, and strikes out those that cannot be until none is left to strike. */
function plainEquals(a, b) {
  const partsOf = (value) =>
    value instanceof Set || value instanceof Map ? [...value].flat(value instanceof Map ? 1 : 0) : Object.values(value);
  const objects = new Set([a, b]);
  for (const each of objects) for (const part of partsOf(each)) if (typeof part === 'object') objects.add(part);
  const standing = new Map(
    [...objects].map((x) => [x, new Set([...objects].filter((y) => y.constructor === x.constructor))]),
  );
  const stands = (x, y) => x === y || !!standing.get(x)?.has(y);
  const canPair = ([first, ...rest], others, fits, count = others.length) =>
    !count || others.some((other, i) => fits(first, other) && canPair(rest, others.toSpliced(i, 1), fits));
  function fit(x, y) {
    if (x instanceof Set) return x.size === y.size && canPair([...x], [...y], stands);
    if (x instanceof Map)
      return x.size === y.size && canPair([...x], [...y], (p, q) => stands(p[0], q[0]) && stands(p[1], q[1]));
    return Object.keys(x).length === Object.keys(y).length && Object.keys(x).every((key) => stands(x[key], y[key]));
  }
  for (let hasStruck = true; hasStruck;) {
    hasStruck = false;
    for (const [x, ys] of standing) for (const y of ys) if (!fit(x, y)) hasStruck = ys.delete(y);
  }
  return stands(a, b);
}

const SIZE = 12;
const index = fc.nat(SIZE - 1);
const rows = fc.array(
  fc.record({ on: fc.nat(5).map((n) => !n), links: fc.array(fc.tuple(index, index), { minLength: 1, maxLength: 3 }) }),
  { minLength: SIZE, maxLength: SIZE },
);

/** The nodes of a graph. `order` rearranges the links of each. */
function graphOf(plan, isMap, order = (links) => links) {
  const nodes = plan.map(({ on }) => ({ on, links: isMap ? new Map() : new Set() }));
  for (const [i, { links }] of plan.entries()) {
    for (const [key, value] of order([...new Map(links)])) {
      if (isMap) nodes[i].links.set(nodes[key], nodes[value]);
      else nodes[i].links.add(nodes[key]);
    }
  }
  return nodes;
}

test('equals agrees with the plain version on random graphs', (t) => {
  const counts = { true: 0, false: 0, wrong: 0 };
  for (const [plan, isMap, i, j, flipped] of fc.sample(fc.tuple(rows, fc.boolean(), index, index, index), {
    seed: 2026,
    numRuns: 400,
  })) {
    const mine = graphOf(plan, isMap);
    const reversed = graphOf(plan, isMap, (links) => links.toReversed());
    const changed = graphOf(plan, isMap, (links) => links.toReversed());
    changed[flipped].on = !changed[flipped].on;
    for (const other of [reversed[i], reversed[j], changed[i], mine[j]]) {
      const expected = plainEquals(mine[i], other);
      counts[expected]++;
      if (equals(mine[i], other) !== expected || equals(other, mine[i]) !== expected) counts.wrong++;
    }
  }
  t.equal(counts.wrong, 0);
  t.ok(counts.true > 400 && counts.false > 400, JSON.stringify(counts));
});

test('the order in which Sets that hold each other were filled plays no part', (t) => {
  const make = (order) => {
    const [a, b, c] = [new Set(), new Set(), new Set()];
    for (const [set, ...members] of [
      [a, 0, c],
      [b, b, a],
      [c, c, b],
    ])
      for (const member of order(members)) set.add(member);
    return a;
  };
  t.ok(
    equals(
      make((members) => members),
      make((members) => members.toReversed()),
    ),
  );
});

const deep = (core) => [[[[core]]]];
const setsOf = (make, mine, theirs) => [new Set(mine.map(make)), new Set(theirs.map(make))];

test('members that look alike, and have an Eq of their own or none', (t) => {
  const Caseless = P.Eq(P.Type('Caseless', [{ Of: ['text'] }]))({
    equals(other) {
      return this.text.toLowerCase() === other.text.toLowerCase();
    },
  });
  t.ok(equals(...setsOf(Caseless.Of, ['a', 'B', 'b'], ['b', 'b', 'A'])));
  t.notOk(equals(...setsOf(Caseless.Of, ['a', 'B', 'b'], ['b', 'a', 'A'])));
  t.ok(equals(...setsOf(deep, [1, Object(2), P.Left(1), P.Right(1)], [P.Right(1), 2, P.Left(1), Object(1)])));
  const [p, q, r] = [new WeakMap(), new WeakMap(), new WeakMap()];
  t.ok(equals(...setsOf(deep, [p, q], [q, p])), 'an object with no Eq equals itself');
  t.notOk(
    equals(
      ...setsOf(
        deep,
        [
          [p, 1],
          [q, 2],
        ],
        [
          [q, 2],
          [p, 3],
        ],
      ),
    ),
    'and does not hide a difference',
  );
  throws(t, () => equals(...setsOf(deep, [p, q], [q, r])), TypeError, /^equals needs an instance of Eq, got WeakMap\./);
  t.notOk(
    equals(
      new Map([
        [p, [1]],
        [q, [2]],
      ]),
      new Map([
        [q, [1]],
        [p, [2]],
      ]),
    ),
  );
});

test('members that differ early are not read to their end', (t) => {
  const { Cell } = P.derive(P.Type('Stream', [{ Cell: { head: Number, tail: P.Field.lazy(P.Field.self) } }]), P.Eq);
  const from = (n) => Cell(n)(() => from(n + 1));
  const endless = from(0);
  t.notOk(equals(...setsOf(from, [1, 2], [2, 3])));
  t.ok(equals(...setsOf((id) => ({ id, endless }), [1, 2], [2, 1])));
});

test('large Sets in any order take reads and memory in proportion to their size', (t) => {
  const results = inNewProcess(
    () => {
      const F = require('es-typeclasses/pure');
      let reads = 0;
      const counted = (id) => ({
        get id() {
          reads++;
          return id;
        },
      });
      const size = 20_000;
      const ids = Array.from({ length: size }, (_, i) => i);
      const listTo = (end) => ids.reduce((next) => [next], counted(end));
      const MEMBERS = [(meta) => (id) => ({ meta, key: counted(id) }), () => (id) => [[[[counted(id)]]]]];
      const pairs = MEMBERS.map((member) =>
        [ids, ids.map((i) => (i * 7919) % size)].map((order) => new Set(order.map(member({ ids })))),
      );
      pairs.push(
        [
          [1, 2],
          [2, 1],
        ].map((ends) => new Set(ends.map(listTo))),
      );
      return pairs.map(([a, b]) => {
        reads = 0;
        return [F.equals(a, b), reads <= 8 * size];
      });
    },
    { flags: ['--max-old-space-size=256'] },
  );
  t.deepEqual(results, [
    [true, true],
    [true, true],
    [true, true],
  ]);
});

test('Sets nested in Sets use no stack', (t) => {
  const nested = (core, order) => Array.from({ length: 20_000 }).reduce((inner) => new Set(order([inner, [0]])), core);
  const mine = nested(1, (members) => members);
  t.deepEqual(
    [1, 2].map((core) =>
      equals(
        mine,
        nested(core, (members) => members.toReversed()),
      ),
    ),
    [true, false],
  );
});
