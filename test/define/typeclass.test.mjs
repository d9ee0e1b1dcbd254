import * as P from 'es-typeclasses/prelude';
import { same, test, throws } from '../support/index.mjs';

const { _map_, Type, Typeclass } = P;

const defineOption = () => Type('Option', [{ None: [] }, { Some: ['value'] }]);

const inc = (n) => n + 1;

test('Typeclass defines a class that works as ours do', (t) => {
  const _area_ = Symbol('area');
  const Measured = Typeclass('Measured', {
    superclasses: [P.Eq],
    methods: {
      isBetween: {
        takes: 2,
        derive:
          ({ exceeds }) =>
          (self, low, high) =>
            exceeds(self, low) && exceeds(high, self),
      },
      exceeds: {
        takes: 1,
        derive:
          ({ area }) =>
          (self, other) =>
            area(self) > area(other),
      },
      area: { takes: 0, key: _area_ },
      unit: { takes: 0, constant: true },
    },
  });
  const Shape = Type('Shape', [{ Square: ['side'] }]);
  const { Square } = Measured.Strong(Shape)({
    area() {
      return this.side ** 2;
    },
    unit: () => Square(1),
  });
  same(t, [Measured.name, Measured.superclasses, Measured.required], ['Measured', ['Eq'], ['area', 'unit']]);
  same(
    t,
    [Square(3)[_area_](), Square(2)[Measured.keys.isBetween](Square(1))(Square(3)), Measured.functions.unit(Shape)],
    [9, true, Square(1)],
  );
  throws(t, () => Measured.functions.area(1), TypeError, 'area needs an instance of Measured, got Number 1');
  throws(
    t,
    () => Measured(defineOption())({ unit: inc }),
    TypeError,
    'Measured for Option lacks required methods: area',
  );
});

test('a malformed class is refused', (t) => {
  const key = Symbol('shared');
  const cases = [
    [undefined, /^Typeclass C needs an object with superclasses, methods/],
    [{ methods: {}, derived: {} }, /^Typeclass C has unknown options: derived$/],
    [{ methods: {}, superclasses: ['Eq'] }, /^Typeclass C needs a type class/],
    [{ methods: { m: {} } }, /^Typeclass C, in m, needs a count as takes, got undefined$/],
    [{ methods: { m: { takes: 0, derive: 1 } } }, /needs a function as derive/],
    [{ methods: { m: { takes: 0, key: _map_ } } }, /needs a key of its own/],
    [{ methods: { m: { takes: 0, key }, n: { takes: 0, key } } }, /repeats a key in: n$/],
  ];
  for (const [definition, message] of cases) throws(t, () => Typeclass('C', definition), TypeError, message);
});
