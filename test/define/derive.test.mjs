import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { same, test, throws } from '../support/index.mjs';

const { Bounded, derive, Enum, Eq, Ord, Show, Type } = P;

const defineShape = () => Type('Shape', [{ Dot: [] }, { Circle: ['radius'] }, { Box: ['width', 'height', 'depth'] }]);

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
