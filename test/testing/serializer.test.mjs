import * as P from 'es-typeclasses/prelude';
import { serializer } from 'es-typeclasses/testing';
import { test } from '../support/index.mjs';

test('the serializer passes over mocks, and keeps to maxDepth', (t) => {
  const anything = new Proxy(() => {}, { get: () => anything });
  const mocks = [new Proxy({}, { get: (_, key) => key }), anything, new Proxy({}, { get: () => P.$_THROW_$(1) })];
  t.deepEqual([...mocks, P.Nothing].map(serializer.test), [false, false, false, true]);
  const print = (value, ...rest) => (serializer.test(value) ? serializer.serialize(value, ...rest, print) : `${value}`);
  t.deepEqual(
    [2, 1].map((maxDepth) => print(P.Just(P.Pair(1)(P.Nothing)), { maxDepth }, '', 0, [])),
    ['Just(Pair(1)(Nothing))', 'Just([Pair])'],
  );
});
