// What hashing must not get wrong: collisions, shared parts and large elements.
import { derive, Eq, Field, Type } from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { inNewProcess, same, test } from '../support/index.mjs';

test('when every hash collides, the answers stay and the time is linear', (t) => {
  const [answers, reads] = inNewProcess(() => {
    Math.imul = () => 0;
    Math.random = undefined;
    const { difference, equals, groupOn, unique } = require('es-typeclasses/pure');
    let count = 0;
    const record = (id) => Object.defineProperty({ tag: 'a' }, 'id', { enumerable: true, get: () => ++count && id });
    const list = (length, step = 1) => Array.from({ length }, (_, i) => record((i * step) % 2000));
    const results = [
      unique(list(6000)).length,
      groupOn(list(4000), (x) => [x]).filter(([, members]) => members.length === 2).length,
      difference(list(2000), list(500)).length,
      equals(new Set(list(2000)), new Set(list(2000, 7))),
      equals(new Set(list(2000)), new Set(list(2000, 2))),
    ];
    return [results, count];
  });
  t.deepEqual(answers, [2000, 2000, 1500, true, false]);
  t.ok(reads < 100_000, `${reads} reads`);
});

test('large elements take memory by their count', (t) => {
  const lengths = inNewProcess(
    () => {
      const { unique } = require('es-typeclasses/pure');
      const buffers = Array.from({ length: 60 }, (_, i) => Buffer.alloc(1e6, i % 50));
      const ring = [];
      ring.push(ring);
      return [unique(buffers).length, unique([ring, ...buffers.map((bytes) => ({ bytes }))]).length];
    },
    { flags: ['--max-old-space-size=32'] },
  );
  t.deepEqual(lengths, [50, 51]);
});

test('shared parts are read a few times', (t) => {
  let reads = 0;
  const watched = (part) => new Proxy(part, { get: (target, key) => ++reads && target[key] });
  const [size, count] = [2000, 1000];
  const copies = [0, 1].flatMap(() => {
    const shared = watched(Array.from({ length: size }, (_, i) => i));
    return Array.from({ length: count }, (_, id) => ({ id, shared }));
  });
  t.equal(F.unique(copies).length, count);
  t.ok(reads < 20 * size, `${reads} reads of two copies that many elements hold`);
  const tower = (bottom) => Array.from({ length: 60 }).reduce((part) => [part, part], [bottom]);
  t.equal(F.unique([tower(1), tower(2), tower(1)]).length, 2);
});

test('values that are equal in other spellings share a hash', (t) => {
  class List extends Array {}
  const otherNaN = new Float64Array(new BigUint64Array([0x7ff8_0000_0000_0001n]).buffer)[0];
  const long = (end) => end.padStart(20_000);
  const pairs = [
    [
      [0, NaN],
      [-0, otherNaN],
    ],
    [[1n << 64n], [Object(1n << 64n)]],
    [List.of(1), [1]],
    [
      { a: 1, b: 2.5 },
      { b: 2.5, a: 1 },
    ],
    [
      { a: 2.5, b: 1 },
      { b: 1, a: 2.5 },
    ],
    [
      [long('a'), long('b'), 'c'.repeat(300)],
      [long('a'), long('b'), 'c'.repeat(300)],
    ],
    [
      new Map([
        [1, 'a'],
        [Object(1), 'b'],
      ]),
      new Map([
        [1, 'b'],
        [Object(1), 'a'],
      ]),
    ],
  ];
  t.ok(pairs.every(([a, b]) => F.equals(a, b)));
  t.ok(F.unique(pairs.flat()).every((each, i) => each === pairs[i]?.[0]));
  t.equal(F.unique(pairs.flat()).length, pairs.length);
  const deep = (core) => Array.from({ length: 70 }).reduce((inner) => [inner], core);
  same(t, F.unique([1n << 64n, 2n << 64n, 1n << 64n, '10000000000000000'].map(deep)).length, 3);
});

test('no BigInt is the key of a Map, which may hash only its low bits', (t) => {
  const [length, keys] = inNewProcess(() => {
    const { set } = Map.prototype;
    let count = 0;
    Map.prototype.set = function (key, value) {
      if (typeof key === 'bigint') count++;
      return set.call(this, key, value);
    };
    const { unique } = require('es-typeclasses/pure');
    return [unique([1n, 2n, 1n].map((n) => n << 64n)).length, count];
  });
  t.deepEqual([length, keys], [2, 0]);
});

test('a lazy field is read only as far as the answer needs', (t) => {
  const { More } = derive(Type('Stream', [{ More: { head: Number, tail: Field.lazy(Field.self) } }]), Eq);
  let reads = 0;
  const endless = (head) =>
    More(head)(() => {
      if (++reads > 1000) throw new Error('read too far');
      return endless(head);
    });
  t.equal(F.unique([endless(1), endless(2)]).length, 2);
  const ring = [endless(1)];
  ring.push(ring);
  t.equal(F.unique([ring, endless(1)]).length, 2);
  t.equal(reads, 0, 'not at all, where the other fields differ');
  t.equal(F.difference([endless(1), endless(1)], [endless(2)]).length, 2, 'two of one side are not compared');
});

/** Runs in a process of its own. Returns the count, and how far the peak resident size grew. */
function distinctSets(byIds) {
  const { sort, unique, uniqueOn } = require('es-typeclasses/pure');
  const setOf = (n) => new Set(Array.from({ length: 100 }, (_, i) => ({ id: n * 100 + ((i + n) % 100) })));
  const sets = Array.from({ length: 3000 }, (_, i) => setOf(i % 1500));
  globalThis.gc();
  const before = process.resourceUsage().maxRSS;
  const { length } = byIds ? uniqueOn(sets, (set) => sort([...set].map(({ id }) => id))) : unique(sets);
  return [length, process.resourceUsage().maxRSS - before];
}

test('unique of Sets of objects takes memory by their size, and a key of their ids takes far less', (t) => {
  const [whole, byIds] = [false, true].map((arg) =>
    inNewProcess(distinctSets, { args: [arg], flags: ['--expose-gc'] }),
  );
  t.deepEqual([whole[0], byIds[0]], [1500, 1500]);
  t.ok(byIds[1] * 2 < whole[1], `${byIds[1]} KB against ${whole[1]} KB`);
});
