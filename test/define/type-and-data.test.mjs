import { Session } from 'node:inspector';
import { inspect } from 'node:util';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, shimmedTest, test, throws } from '../support/index.mjs';

const { data, derive, Eq, Show, Type } = P;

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
