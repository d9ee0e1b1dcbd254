import { Session } from 'node:inspector';
import { inspect } from 'node:util';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, test, throws } from './support/index.mjs';

const { Bounded, data, derive, Enum, Eq, match, Ord, Show, Type } = P;

const defineShape = () => Type('Shape', [{ Dot: [] }, { Circle: ['radius'] }, { Box: ['width', 'height', 'depth'] }]);

test('Type makes curried constructors whose values own only their fields', (t) => {
  const Shape = defineShape();
  const { Box, Circle, Dot } = Shape;
  const wide = Box(9);
  t.deepEqual(
    [wide(1)(2), wide(3)(4)].map((box) => ({ ...box })),
    [
      { width: 9, height: 1, depth: 2 },
      { width: 9, height: 3, depth: 4 },
    ],
  );
  t.deepEqual([Circle(1), Dot].map(Reflect.ownKeys), [['radius'], []]);
  t.deepEqual(Object.keys(Shape), ['Dot', 'Circle', 'Box']);
  for (const [value, constructor, name] of [
    [Circle(1), Circle, 'Circle'],
    [Dot, Dot, 'Dot'],
  ]) {
    t.equal(value[P._constructor_], constructor);
    t.equal(value.constructor.name, name);
    t.equal(value['static-land/canonical'], Shape);
  }
  t.ok(Circle(1) instanceof Circle);
});

shimmedTest('a nullary constructor returns itself, and is no Function', (t) => {
  const { Dot } = defineShape();
  t.equal(Dot(), Dot);
  t.equal(Dot[P._map_], undefined);
  t.equal(P.Nothing[P._compose_], undefined);
  throws(t, () => F.map(Dot, String), TypeError, 'map needs an instance of Functor, got Shape (Dot)');
  throws(t, () => F.pure(Dot, 1), TypeError, 'pure needs an instance of Pointed, got Shape (Dot)');
});

test('data makes uncurried constructors on a module', (t) => {
  const List = {};
  const Nil = data(List, 'Nil');
  const Cons = data(List, 'Cons', 'head', 'tail');
  same(t, new Cons(1, Nil), Cons(1, Nil));
  same(t, [Cons.name, Cons.length, typeof Nil, Nil.constructor.name], ['Cons', 2, 'object', 'Nil']);
  t.ok(Cons(1, Nil) instanceof Cons);
  t.equal(Nil['static-land/canonical'], List);
  same(t, Cons(1, Nil)[P._constructor_](2)(Nil), Cons(2, Nil));
  derive(List, Eq, Show);
  t.equal(F.show(Cons(1, Cons(2, Nil))), 'Cons(1, Cons(2, Nil))');
  throws(t, () => Cons(1), TypeError, 'Cons needs 2 arguments, got 1');
});

test('values log by name in Node and in DevTools', (t) => {
  const module = {};
  const values = [P.Just(10), defineShape().Circle(1), data(module, 'Some', 'value')(10), data(module, 'None')];
  t.deepEqual(
    [...values, P.Nothing, [P.LT]].map((value) => inspect(value)),
    ['Just { value: 10 }', 'Circle { radius: 1 }', 'Some { value: 10 }', 'None {}', 'Nothing', '[ LT ]'],
  );
  const session = new Session();
  session.connect();
  const labels = [...values, P.Rational(1n)(2n), P.Pair(1)(2), P.Left(1)].map((value) => {
    let label;
    globalThis.inspected = value;
    session.post('Runtime.evaluate', { expression: 'inspected' }, (_, { result }) => {
      label = result.className;
    });
    return label;
  });
  delete globalThis.inspected;
  session.disconnect();
  t.deepEqual(labels, ['Just', 'Circle', 'Some', 'None', 'Ratio', 'Pair', 'Left']);
});

test('a malformed type is refused', (t) => {
  const cases = [
    [() => Type('', []), /^Type needs a non-empty string as its name/],
    [() => Type('T', { A: [] }), /^Type T needs an array of constructors/],
    [() => Type('T', [{ A: [], B: [] }]), /^Type T needs each constructor as an object with one key/],
    [() => Type('T', [{ A: 'x' }]), /^Type T needs an array of field names for A/],
    [() => Type('T', [{ A: [1] }]), /a field of A, got Number 1$/],
    [() => Type('T', [{ A: [] }, { A: ['x'] }]), /^Type T repeats a constructor: A$/],
    [() => Type('T', [{ A: ['x', 'x'] }]), /^Type T repeats fields in A: x$/],
    [() => Type('T', [{ A: ['__proto__', 'constructor'] }]), /reserved field names in A: __proto__, constructor$/],
    [() => Type('T', [{ ['__proto__']: [] }]), /reserved constructor name: __proto__$/],
    [() => data(null, 'A'), /^data A needs an object as its module, got null$/],
    [() => data(P.MaybeTR, 'Third'), /got the type Maybe$/],
    [() => data(Object.freeze({}), 'A'), /frozen or locked/],
  ];
  for (const [action, message] of cases) throws(t, action, TypeError, message);
  const module = {};
  throws(t, () => data(module, 'A', 'x', 'x'), TypeError, /repeats fields/);
  t.deepEqual(Reflect.ownKeys(module), [], 'nothing is left behind');
  data(module, 'A');
  throws(t, () => data(module, 'A'), TypeError, /repeats a constructor: A$/);
});

test('derive orders by constructor, then by field', (t) => {
  const { Box, Circle, Dot } = derive(defineShape(), Eq, Ord, Show);
  const sorted = [Dot, Circle(1), Circle(2), Box(0)(0)(9), Box(0)(1)(0)];
  t.ok(sorted.every((a, i) => sorted.every((b, j) => F.lt(a, b) === i < j && F.equals(a, b) === (i === j))));
  t.equal(F.show([Dot, Box(1n)('a')(Circle(2))]), '[Dot, Box(1n)("a")(Circle(2))]');
  const Twin = derive(defineShape(), Eq, Ord);
  t.notOk(F.equals(Dot, Twin.Dot), 'a type of the same name is another type');
  throws(t, () => F.compare(Dot, Twin.Dot), TypeError, /^compare needs an argument of type Shape/);
});

test('derive writes Bounded and Enum, in any order', (t) => {
  const Light = derive(Type('Light', [{ Red: [] }, { Amber: [] }, { Green: [] }]), Enum, Bounded);
  const { Amber, Green, Red } = Light;
  same(
    t,
    [[...F.enumFrom(F.minBound(Light))], [...F.enumFromThen(Green, Amber)], F.fromEnum(Green), F.safeSucc(Green)],
    [[Red, Amber, Green], [Green, Amber, Red], 2n, P.Nothing],
  );
  throws(t, () => Light[P._toEnum_](3n), RangeError, 'toEnum needs a position from 0 to 2, got BigInt 3');
  const { Only, Other } = derive(Type('Unbounded', [{ Only: [] }, { Other: [] }]), Enum);
  same(t, [...F.enumFrom(Only)], [Only, Other], 'Enum alone ends at the last constructor');
  const { Signal } = derive(Type('Signal', [{ Signal: ['light', 'on'] }]), Bounded);
  same(t, F.maxBound(Signal(Red)(false)), Signal(Green)(true));
});

test('derive refuses what it cannot write, and then writes nothing', (t) => {
  const Shape = defineShape();
  throws(t, () => derive(Shape, Eq, Enum), TypeError, 'derive cannot write Enum for Shape: Circle has fields');
  throws(t, () => derive(Shape, Eq, P.Functor), TypeError, /^derive cannot write Functor for Shape/);
  throws(t, () => derive(Shape, Eq, 'Ord'), TypeError, 'derive for Shape needs a type class, got String "Ord"');
  throws(t, () => derive(Array, Eq), TypeError, /needs a type made by Type or data/);
  t.notOk(Eq.has(Shape));
  throws(
    t,
    () => F.equals(Shape.Circle(1), Shape.Circle(1)),
    TypeError,
    'equals needs an instance of Eq, got Shape (Circle). derive(T, Eq) gives its type one',
  );
});

test('derived instances handle a list of 100,000 cells', (t) => {
  const { Cons, Nil } = derive(Type('List', [{ Nil: [] }, { Cons: ['head', 'tail'] }]), Eq, Ord, Show);
  const endingIn = (last) => Array.from({ length: 1e5 }).reduce((tail) => Cons(0)(tail), Cons(last)(Nil));
  t.ok(endingIn(1)[P._equals_](endingIn(1)));
  t.equal(endingIn(2)[P._compare_](endingIn(1)), P.GT);
  t.equal(endingIn(1)[P._show_]().length, (1e5 + 1) * 'Cons(0)()'.length + 'Nil'.length);
});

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
