// ecosystem/stores.test.mjs has the real Immer.
import { data, draftable, Just, Type } from 'es-typeclasses/prelude';
import { inNewProcess, test, throws } from '../support/index.mjs';

const DRAFTABLE = Symbol.for('immer-draftable');

test('draftable marks the types that it is given, and those that they name', (t) => {
  const marks = inNewProcess(() => {
    const P = require('es-typeclasses/prelude');
    const { Field } = P;
    const Inner = P.Type('Inner', [{ Leaf: {} }, { Node: { n: Number } }, { Lazy: { n: Field.lazy(Number) } }]);
    const named = [
      {
        a: Field.of(
          P.MaybeTR,
          Field.later(() => Inner),
        ),
      },
      Field.oneOf(P.RatioTR, P.Int53TR, URL),
    ];
    const Outer = P.Type('Outer', [{ Outer: { named: Field.optional(named) } }]);
    const values = [Outer.Outer(undefined), Inner.Node(1), P.Just(1), Inner.Leaf, Inner.Lazy(() => 1), P.Nothing];
    values.push(P.Rational(1n)(2n), P.Int53(1), P.Right(1), new URL('a:b'));
    const listed = () => values.map((value) => Number(!!value[Symbol.for('immer-draftable')])).join('');
    const before = listed();
    P.draftable(Outer, Outer);
    return [before, listed()];
  });
  t.deepEqual(marks, ['0000000000', '1110000000']);
});

test('a constructor that data adds later is marked too', (t) => {
  const List = {};
  const Nil = data(List, 'Nil');
  draftable(List);
  t.deepEqual([Nil[DRAFTABLE], data(List, 'Cons', 'head')(1)[DRAFTABLE]], [false, true]);
});

test('bad input marks nothing', (t) => {
  const T = Type('T', [{ T: ['a'] }]);
  for (const other of [Just, URL, {}])
    throws(t, () => draftable(T, other), TypeError, /^draftable needs a type made by Type or data/);
  t.notOk(T.T(1)[DRAFTABLE]);
});
