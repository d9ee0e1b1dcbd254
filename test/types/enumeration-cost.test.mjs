import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, test } from '../support/index.mjs';

test('dropping from an Enumeration again and again adds no steps', (t) => {
  for (const start of [F.enumFrom(0n), F.map(P.FromThen(0n)(3n)([]), String), P.Enumeration(P.Nothing)([])]) {
    const end = Array.from({ length: 1000 }).reduce((e) => e.drop(1), start);
    t.ok(end.mapping.length <= start.mapping.length + 1);
    same(t, [...end.take(2)], [F.at(start, 1000), F.at(start, 1001)]);
  }
});
