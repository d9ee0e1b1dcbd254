import * as P from 'es-typeclasses/prelude';
import { same, test, throws } from '../support/index.mjs';

const { match, Type } = P;

const defineShape = () => Type('Shape', [{ Dot: [] }, { Circle: ['radius'] }, { Box: ['width', 'height', 'depth'] }]);

test('match calls the case with the fields, or the default with the value', (t) => {
  const { Box, Circle, Dot } = defineShape();
  const cases = { Box: (...fields) => fields, Dot: (...fields) => fields, _: (value) => value };
  same(
    t,
    [Box(1)(2)(3), Dot, Circle(1)].map((shape) => match(shape, cases)),
    [[1, 2, 3], [], Circle(1)],
  );
  throws(t, () => match(Dot, { Dot() {}, Box() {} }), TypeError, 'match on Shape lacks cases: Circle');
  throws(t, () => match(Dot, { Dott() {}, _() {} }), TypeError, 'match on Shape has unknown cases: Dott');
  throws(t, () => match(Dot, { _: 1 }), TypeError, 'match on Shape needs a function for _, got Number 1');
  throws(t, () => match(1, cases), TypeError, 'match needs a value of a data type, got Number 1');
  throws(t, () => match({}, cases), TypeError, /^match needs a value of a data type, got Object\. Use update/);
});
