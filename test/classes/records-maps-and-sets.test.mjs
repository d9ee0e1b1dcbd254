// Records, Maps and Sets, through /pure.
import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';

const { Just, MaybeTR, Nothing } = P;

const mapOf = (record) => new Map(Object.entries(record));

const half = (n) => (n % 2 ? Nothing : Just(n / 2));

test('records and Maps map, filter and traverse in key order', (t) => {
  for (const of of [(record) => record, mapOf]) {
    const xs = of({ b: 2, a: 1 });
    same(
      t,
      [F.map(xs, String), F.filter(xs, (n) => n < 2), F.filterMap(xs, half)],
      [of({ b: '2', a: '1' }), of({ a: 1 }), of({ b: 1 })],
    );
    same(t, [F.traverse(xs, MaybeTR, Just), F.traverse(xs, MaybeTR, half), F.toArray(xs)], [Just(xs), Nothing, [2, 1]]);
    same(t, xs, of({ b: 2, a: 1 }), 'the input is as it was');
  }
  same(t, F.map(runInNewContext('new Map([["a", 1]])'), String), mapOf({ a: '1' }));
});

test('Maps and Sets are Monoids, in which the left value wins', (t) => {
  same(t, F.append(mapOf({ a: 1, b: 1 }), mapOf({ b: 2, c: 2 })), mapOf({ a: 1, b: 1, c: 2 }));
  same(t, [F.foldMap([1, 2, 1], Set, (x) => new Set([x])), F.empty(Map)], [new Set([1, 2]), new Map()]);
  same(
    t,
    F.filter(new Set([1, 2]), (n) => n > 1),
    new Set([2]),
  );
  throws(t, () => F.map(new Set([1]), String), TypeError, 'map needs an instance of Functor, got Set');
  throws(t, () => F.append(new Set(), new Map()), TypeError, 'append needs an argument of type Set, got Map');
});

test('they keep the laws', (t) => {
  const records = (element) => fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), element);
  for (const [type, values, law] of [
    [Object, records, 'Traversable: composition'],
    [Map, (element) => records(element).map(mapOf), 'Monoid: left identity'],
    [Set, (element) => fc.array(element).map((xs) => new Set(xs)), 'Filterable: identity'],
    [Date, fc.date(), 'Ord: totality'],
  ]) {
    t.ok(checkLaws(type, values, { seed: 2026 }).includes(law), type.name);
  }
});

test("a record's __proto__ key stays data", (t) => {
  const record = JSON.parse('{"__proto__": {"a": 1}}');
  for (const result of [
    F.map(record, (x) => x),
    F.filter(record, Boolean),
    F.filterMap(record, Just),
    F.traverse(record, MaybeTR, Just).value,
  ]) {
    t.deepEqual([Object.entries(result), result.a], [[['__proto__', { a: 1 }]], undefined]);
  }
});

test('a record that has a method of its own is asked, and a traversal into many results shares none', (t) => {
  same(t, F.map({ [P._map_]: () => 'own' }, String), 'own');
  same(t, F.map({ 'fantasy-land/map': () => 'foreign' }, String), 'foreign');
  same(t, F.sequence({ a: [1, 2] }, Array), [{ a: 1 }, { a: 2 }]);
  const record = Object.freeze({ a: P.Valid(1) });
  same(t, [F.sequence(record, P.ValidationTR), record], [P.Valid({ a: 1 }), { a: P.Valid(1) }]);
});
