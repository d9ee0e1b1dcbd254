import * as P from 'es-typeclasses/prelude';
import { same, test } from '../support/index.mjs';

const { Just, Nothing, Right } = P;

test("_tag_ reads the name of a value's constructor", (t) => {
  const { Dot } = P.Type('Shape', [{ Dot: [] }]);
  const values = [Just(1), Nothing, Right(), Dot, P.data({}, 'Cons', 'head')(1)];
  t.deepEqual(
    values.map((value) => value[P._tag_]),
    ['Just', 'Nothing', 'Right', 'Dot', 'Cons'],
  );
  t.equal(P._tag_, Symbol.toStringTag);
  same(t, Right(), Right(undefined));
});
