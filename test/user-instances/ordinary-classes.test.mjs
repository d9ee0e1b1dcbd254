import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { inNewProcess, same, test, throws } from '../support/index.mjs';

test('a built-in class takes an instance that it lacks, and does not change', (t) => {
  const results = inNewProcess(() => {
    const { Eq, Ord, Show } = require('es-typeclasses/prelude');
    const { compare, equals, show, sort } = require('es-typeclasses/pure');
    const classes = [URL, Map, Function];
    const keys = () =>
      classes
        .flatMap((Class) => [Class, Class.prototype].flatMap(Reflect.ownKeys))
        .map(String)
        .join();
    const before = keys();
    Eq(URL)({
      equals(other) {
        return this.href === other.href;
      },
    });
    Ord(Map)({
      compare(other) {
        return compare(this.size, other.size);
      },
    });
    Eq(Function)({
      equals(other) {
        return this(1) === other(1);
      },
    });
    Ord(Function)({
      compare(other) {
        return compare(this(1), other(1));
      },
    });
    Show(Function)({
      show() {
        return `f${this(1)}`;
      },
    });
    const refusal = (Class, target) => {
      try {
        return Class(target)({ [Class.required[0]]: () => true });
      } catch (error) {
        return error.message;
      }
    };
    return [
      keys() === before,
      equals([new URL('a:b')], [new URL('a:b')]),
      sort([new Map([[1, 1]]), new Map()]).map(({ size }) => size),
      [
        equals(
          () => 1,
          (x) => x,
        ),
        equals([() => 1], [(x) => x]),
        show(sort([() => 2, () => 1])),
      ],
      [refusal(Ord, Date), refusal(Eq, Map)],
    ];
  });
  t.deepEqual(results, [
    true,
    true,
    [0, 1],
    [true, true, '[f1, f2]'],
    ['Date is built in, and already has an instance of Ord', 'Map is built in, and already has an instance of Eq'],
  ]);
});

test('derive takes an ordinary class', (t) => {
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
  }
  P.derive(Money, P.Eq, P.Ord, P.Show);
  t.deepEqual(
    [new Money(1), new Money(2), { cents: 1 }].map((x) => F.equals(new Money(1), x)),
    [true, false, false],
  );
  same(t, F.compare(new Money(1), new Money(2)), P.LT);
  t.equal(F.show(new Money(1)), 'Object.assign(Object.create(Money.prototype), {"cents": 1})');
  throws(
    t,
    () => P.derive(WeakMap, P.Eq),
    TypeError,
    /^derive needs a type made by Type or data, or an ordinary class/,
  );
});

test('an alias never shadows an inherited member', (t) => {
  class List extends Array {}
  P.Pointed(List)({ pure: (x) => List.of(x) });
  t.deepEqual([...List.of(1, 2, 3)], [1, 2, 3]);
  t.deepEqual([...F.pure(List, 1)], [1]);
});

test('Eq is symmetric across a subclass', (t) => {
  class A {}
  class B extends A {}
  class C extends A {}
  for (const Class of [A, B]) P.Eq(Class)({ equals: () => true });
  const both = (x, y) => [F.equals(x, y), F.equals(y, x), x[P._equals_](y), y[P._equals_](x)];
  t.deepEqual(both(new A(), new B()), Array(4).fill(false), 'one with its own Eq is another type');
  t.deepEqual(both(new A(), new C()), Array(4).fill(true), 'one that inherits it is not');
});
