// Instances for classes such as other libraries have.
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { following } from '../support/advice.mjs';
import { same, test, throws } from '../support/index.mjs';

const { derive, EQ, Eq, GT, LT, Ord } = P;

const boxClass = () =>
  class Box {
    constructor(n) {
      this.n = n;
    }
  };

const byDifference = {
  compare(other) {
    return this.n - other.n;
  },
};

test('a compare may return a Number, and every caller gets an Ordering', (t) => {
  const Box = Ord(boxClass())(byDifference);
  const T = Ord(P.Type('T', [{ K: ['n'] }]))({ compare: { K: byDifference.compare } });
  for (const [Type, make] of [
    [Box, (n) => new Box(n)],
    [T, T.K],
  ]) {
    for (const [n, order] of [
      [-Infinity, LT],
      [-0.5, LT],
      [-0, EQ],
      [0, EQ],
      [7, GT],
    ]) {
      const [a, b] = [make(n), make(0)];
      same(
        t,
        [a[P._compare_](b), F.compare(a, b), F.compare([a], [b]), F.compare(P.Just(a), P.Just(b))],
        Array(4).fill(order),
      );
      t.deepEqual([a['fantasy-land/lte'](b), Type.lte(a, b), F.lte(a, b), !a[P._gt_](b)], Array(4).fill(order !== GT));
    }
    same(t, F.sort([3, 1, 2].map(make)), [1, 2, 3].map(make));
    throws(
      t,
      () => F.compare(make(NaN), make(0)),
      TypeError,
      /needs an Ordering from compare, or a Number that is not NaN/,
    );
  }
  for (const result of [true, '1', 1n, undefined]) {
    const Wrong = Ord(boxClass())({ compare: () => result });
    throws(t, () => new Wrong()[P._compare_](new Wrong()), TypeError, /^compare needs an Ordering from compare/);
  }
});

test('a function that was written for two values is refused, with the form', (t) => {
  const byThis = {
    equals(other) {
      return this.n === other.n;
    },
    ...byDifference,
  };
  for (const [Class, name, mistaken, expected] of [
    [Eq, 'equals', (a, b) => a.n === b?.n, true],
    [Eq, 'equals', (a, b) => a.n === b.n, true],
    [Eq, 'equals', (a) => (b) => a.n === b.n, true],
    [Ord, 'compare', (a, b) => a.n - b.n, EQ],
    [Ord, 'compare', (a, b) => F.compare(a.n, b?.n ?? 0), EQ],
  ]) {
    const Box = boxClass();
    const using = (method) => () => Class(Box)({ [name]: method }) && F[name](new Box(1), new Box(1));
    following(t, new RegExp(`Write ${name}\\(other\\) \\{ … \\}`), using(mistaken), using(byThis[name]), expected);
  }
});

test('a second parameter that is an option is no mistake, even for a value that is unequal to itself', (t) => {
  const Box = Eq(boxClass())({
    equals(other, tolerance) {
      return Math.abs(this.n - other.n) <= (tolerance ?? 0);
    },
  });
  t.deepEqual(
    [1, 2, NaN].map((n) => F.equals(new Box(n), new Box(1))),
    [true, false, false],
  );
});

/** A class with a private field, which it reveals by one member. */
function revealingBy(member, Base = Object) {
  const states = new WeakMap();
  class Money extends Base {
    constructor(cents) {
      super(...(Base === Date ? [0] : []));
      states.set(this, cents);
    }
  }
  function reveal() {
    return member === 'toJSON' ? { cents: states.get(this) } : states.get(this);
  }
  Object.defineProperty(Money.prototype, member, member === 'cents' ? { get: reveal } : { value: reveal });
  return derive(Money, Eq, Ord);
}

test('derive refuses values whose state it cannot see', (t) => {
  const message = /needs state that is not hidden from derive, got /;
  const classes = ['cents', 'toJSON', 'valueOf', 'toString'].map((member) => revealingBy(member));
  for (const Money of [...classes, class extends classes[0] {}, revealingBy('cents', Date)]) {
    const [a, b, c] = [300, 100, 300].map((cents) => new Money(cents));
    for (const use of [
      F.equals,
      F.compare,
      (...xs) => F.unique(xs),
      (...xs) => F.sort(xs),
      (x, y) => F.equals(new Set([x]), new Set([y])),
    ])
      throws(t, () => use(a, b), TypeError, message);
    same(t, [F.equals(a, c), F.compare(a, c), F.unique([a, c]).length], [true, EQ, 1]);
    t.notOk(F.equals([a, 1], [b, 2]), 'a difference elsewhere is still an answer');
  }
});

test('derive takes a class with public fields, or with no state', (t) => {
  const Unit = derive(
    class {
      get id() {
        return {};
      }
      toString() {
        return 'unit';
      }
    },
    Eq,
    Ord,
  );
  same(t, [F.equals(new Unit(), new Unit()), F.compare(new Unit(), new Unit())], [true, EQ]);
  let reads = 0;
  const Box = derive(
    class extends boxClass() {
      get serial() {
        return reads++;
      }
    },
    Eq,
    Ord,
  );
  same(t, [F.equals(new Box(1), new Box(1)), F.compare(new Box(1), new Box(2)), reads], [true, LT, 0]);
});
