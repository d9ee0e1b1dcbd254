// The language's other classes, and users' own, as values and as elements.
import { runInNewContext } from 'node:vm';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import * as R from 'ramda';
import SanctuaryMaybe from 'sanctuary-maybe';
import { inNewProcess, same, test, throws } from './support/index.mjs';

const { Just, Left } = P;

/** Each is the source of a value that equals no other here, and is what `show` must write. */
const SOURCES = [
  '{"a": 1, "b": [2]}',
  '{"a": 1}',
  'new Map([["a", 1], [{"k": 1}, 2]])',
  'new Map([["a", 1], [{"k": 1}, 3]])',
  'new Map([])',
  'new Set([1, [2], [2]])',
  'new Set([1, [2], [3]])',
  'new Set([])',
  'new Date(5)',
  'new Date(NaN)',
  'new Error("x")',
  'new Error("y")',
  'new TypeError("x")',
  'new Error("x", {"cause": new RangeError("y")})',
  'Object.assign(new Error("x"), {"code": 7})',
  'new AggregateError([new Error("x")], "all")',
  'new AggregateError([], "all")',
  '/a/g',
  '/a/',
  'new Uint8Array([1, 2])',
  'new Int8Array([1, 2])',
  'new Float64Array([NaN])',
  'new BigInt64Array([1n])',
  '[1, 2]',
  'Symbol.iterator',
  '{"@@show": "x"}',
];

const here = (source) => new Function(`return ${source}`)();
const elsewhere = (source) => runInNewContext(`(${source})`);

test('Eq and Show of the built-ins, from any realm', (t) => {
  for (const make of [here, elsewhere]) {
    t.deepEqual(
      SOURCES.map((source) => F.show(make(source))),
      SOURCES,
    );
    const wrong = SOURCES.flatMap((a) =>
      SOURCES.filter((b) => F.equals(Just(here(a)), Just(make(b))) !== (a === b)).map((b) => [a, b]),
    );
    t.deepEqual(wrong, []);
  }
  t.ok(R.equals(Left(new Error('x')), Left(new Error('x'))));
});

test('records, Maps and Sets are equal in any order', (t) => {
  const [a, b] = [{ k: 1 }, { k: 2 }];
  t.ok(F.equals({ a: 1, b: 2 }, { b: 2, a: 1 }));
  t.ok(F.equals(new Set([{ ...a }, 1, { ...b }]), new Set([b, a, 1])));
  t.ok(
    F.equals(
      new Map([
        [{ ...a }, 1],
        [{ ...a }, 2],
      ]),
      new Map([
        [{ ...a }, 2],
        [{ ...a }, 1],
      ]),
    ),
  );
  t.notOk(
    F.equals(
      new Map([
        [a, 1],
        [b, 2],
      ]),
      new Map([
        [a, 2],
        [b, 1],
      ]),
    ),
  );
});

test('a key that is not enumerable is never read', (t) => {
  const secret = Object.defineProperty({ user: 'a' }, 'password', { value: 'x' });
  t.ok(F.equals(secret, { user: 'a' }));
  t.notOk(F.equals(secret, { user: 'a', password: 'x' }));
  t.notOk(F.equals({ password: 'x' }, secret));
  t.equal(F.show([secret]), '[{"user": "a"}]');
  t.doesNotMatch(JSON.stringify(Just(secret)) + String(Just(secret)), /password/);
  same(t, [F.toArray(secret), F.map(secret, String)], [['a'], { user: 'a' }]);
});

test('Dates are ordered by time, with an invalid one last', (t) => {
  same(t, F.sort([NaN, 2, 1].map((time) => new Date(time))).map(Number), [1, 2, NaN]);
  same(t, F.compare([new Date(1)], [elsewhere('new Date(2)')]), P.LT);
  throws(t, () => F.compare(new Date(1), 1), TypeError, /^compare needs .*Date/);
});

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

test("another library's Foldable folds", (t) => {
  const one = SanctuaryMaybe.Just(1);
  const add = (a) => (b) => a + b;
  same(
    t,
    [F.foldl(one, add, 10), F.foldr(one, add, 10), F.foldMap(one, String, String), F.toArray(one)],
    [11, 11, '1', [1]],
  );
  same(t, [F.foldl(SanctuaryMaybe.Nothing, add, 10), F.sum(one, 1)], [10, 2]);
});

test('unrelated Fantasy Land classes are not compared', (t) => {
  const [first, second] = [1, 2].map(
    () =>
      new (class {
        'fantasy-land/lte'() {
          return true;
        }
      })(),
  );
  throws(t, () => F.compare(first, second), TypeError, /^compare needs a value of the same type/);
  throws(t, () => F.compare([first], [second]), TypeError, /^compare needs a value of the same type/);
});

test('a function can stand for its type', (t) => {
  t.deepEqual([F.pure((x) => x, 1)('input'), F.id((x) => x)(2)], [1, 2]);
  throws(t, () => F.pure(WeakMap, 1), TypeError, /^pure needs an instance of Pointed/);
});

test('the edges of numbers', (t) => {
  same(t, [...P.Enumeration(Just(Object(2n)))([])], [0n, 1n]);
  same(t, F.safeDividedBy(P.RatioTR.POSITIVE_INFINITY(), P.Rational(0n)(1n)), P.Nothing);
  same(
    t,
    [F.safeFromRational(Number, P.Rational(10n ** 400n)(1n)), F.safeToEnum(Number, 10n ** 400n)],
    [P.Nothing, P.Nothing],
  );
  same(t, F.antilog(1, Infinity), NaN);
});

test('unshim leaves what other code has put there since', (t) => {
  const kept = inNewProcess(() => {
    require('es-typeclasses/auto');
    Array.prototype.ap = () => 'theirs';
    require('es-typeclasses/unshim')();
    return [[].ap(), 'fantasy-land/ap' in []];
  });
  t.deepEqual(kept, ['theirs', false]);
});

test('/natives/auto adds symbol keys only', (t) => {
  const added = inNewProcess(() => {
    const before = Reflect.ownKeys(Array.prototype);
    require('es-typeclasses/natives/auto');
    const keys = Reflect.ownKeys(Array.prototype).filter((key) => !before.includes(key));
    return [[...new Set(keys.map((key) => typeof key))], (1)[Symbol.for('es-typeclasses/plus')](2)];
  });
  t.deepEqual(added, [['symbol'], 3]);
});

test('/implementation calls a method that is named class', (t) => {
  const results = inNewProcess(() =>
    require('es-typeclasses/implementation').call(
      [
        {
          class(x) {
            return x;
          },
        }.class,
      ],
      1,
    ),
  );
  t.deepEqual(results, [1]);
});
