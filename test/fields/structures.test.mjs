// Records, tuples, Sets, alternatives and Rational as descriptions.
import { runInNewContext } from 'node:vm';
import { read } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import fc from 'fast-check';
import { same, test, throws } from '../support/index.mjs';
import { boxOf } from '../support/stored.mjs';

const { derive, Field, Type } = P;
const { oneOf } = Field;

test('each accepts its values, and names what is wrong with others', (t) => {
  const versions = oneOf({ v: oneOf(1), a: String }, { v: oneOf(2), b: String });
  for (const [description, right, wrong, message] of [
    [{ a: { b: Number } }, { a: { b: 1 } }, { a: {} }, 'a value of type Number in its field held.a.b, got undefined'],
    [{ a: Number }, { a: 1 }, [], 'a plain record in its field held, got Array'],
    [[Number, String], [1, 'a'], [1, 2], 'a value of type String in its field held[1], got Number 2'],
    [[Number, String], [1, 'a'], [1, 'a', 2], 'an Array of exactly 2 elements in its field held, got Array'],
    [Field.of(Set, Number), new Set([1]), [1], 'a value of type Set in its field held, got Array'],
    [
      Field.of(Set, Number),
      new Set(),
      new Set([1, 'a']),
      'a value of type Number in its field held[1], got String "a"',
    ],
    [oneOf('a', 1, true, null), null, undefined, '"a" or 1 or true or null in its field held, got undefined'],
    [
      oneOf(String, { a: String }),
      'a',
      1,
      'a value of type String or a plain record of a in its field held, got Number 1',
    ],
    [oneOf(String, { a: String }), { a: '' }, { a: 1 }, 'a value of type String in its field held.a, got Number 1'],
    [versions, { v: 2, b: '' }, { v: 2 }, 'a value of type String in its field held.b, got undefined'],
    [
      P.Rational,
      P.Rational(1n)(2n),
      P.Ratio(P.Int53(1))(P.Int53(2)),
      'a value of type Rational in its field held, got Ratio',
    ],
    [P.Rational, P.RatioTR.NaN(), 1n, 'a value of type Rational in its field held, got BigInt 1'],
  ]) {
    const { Box } = boxOf(description);
    same(t, Box(right).held, right);
    throws(t, () => Box(wrong), TypeError, `Box needs ${message}`);
    throws(t, () => P.update(Box(right), { held: wrong }), TypeError, `Box needs ${message}`);
  }
  throws(t, () => oneOf(), TypeError, 'Field.oneOf needs at least one alternative');
  for (const other of [NaN, undefined, 1n, Symbol.iterator, {}])
    throws(t, () => oneOf(other), TypeError, /^Field.oneOf needs a description/);
  const circle = Field.later(() => oneOf(String, circle));
  throws(t, () => boxOf(circle).Box(1), TypeError, 'The description of Field.later reads itself');
});

test('a record is copied with only its own described keys', (t) => {
  const { Box } = boxOf({
    a: Number,
    b: Field.optional(String),
    c: Field.default(Number, () => 3),
    toString: Field.optional(String),
  });
  same(t, Box({ z: 1, b: undefined, a: 1 }).held, { a: 1, c: 3 });
  same(t, Box(runInNewContext('({ a: 1, b: "b" })')).held, { a: 1, b: 'b', c: 3 });
  const odd = boxOf({ ['__proto__']: [Number] }).Box({ ['__proto__']: [1] }).held;
  t.deepEqual([Object.keys(odd), Array.isArray(odd.__proto__), odd instanceof Array], [['__proto__'], true, false]);
  throws(t, () => boxOf({ [Symbol.iterator]: Number }), TypeError, /a key of a record/);
  same(t, P.construct(boxOf(oneOf(Number, Field.optional(String))).Box, {}).held, undefined);
});

const CONTAINER = [P.Eq, P.Show, P.Functor, P.Foldable, P.Traversable];

test('derived containers go through records, tuples and codecs', (t) => {
  const meta = { label: Field.element, kind: oneOf('a', [Number]), note: Field.optional(Field.element) };
  const fields = { meta, kids: [[Field.element, Field.self]], more: P.codec([Field.element]) };
  const T = derive(Type('T', [{ T: fields }]), ...CONTAINER);
  const make = ([a, b, c, d]) => T.T({ label: a, kind: [0] })([[b, T.T({ label: c, kind: 'a' })([])([])]])([d]);
  same(t, F.toArray(make([1, 2, 3, 4])), [1, 2, 3, 4]);
  same(t, F.map(make([1, 2, 3, 4]), String), make(['1', '2', '3', '4']));
  t.ok(checkLaws(T, (x) => fc.tuple(x, x, x, x).map(make), { seed: 1, runs: 20 }).includes('Traversable: composition'));
  const Chain = derive(
    Type('Chain', [{ Link: { to: { value: Field.element, next: Field.optional(Field.self) } } }]),
    ...CONTAINER,
  );
  const chain = Array.from({ length: 30_000 }).reduce((next) => Chain.Link({ value: 1, next }), undefined);
  t.equal(
    F.sum(
      F.map(chain, (n) => n * 2),
      0,
    ),
    60_000,
    'with no stack for depth',
  );
});

test('they are refused for an element inside alternatives or a Set', (t) => {
  const problem = /a Field\.element or a Field\.self stands inside a Field\.oneOf or a Set$/;
  for (const [held, value] of [
    [oneOf(null, { a: Field.element }), null],
    [[Field.of(Set, Field.self)], [new Set()]],
  ]) {
    for (const Class of CONTAINER.slice(2)) throws(t, () => derive(boxOf(held), Class), TypeError, problem);
    const late = derive(boxOf(Field.later(() => held)), P.Functor, P.Foldable).Box(value);
    throws(t, () => F.map(late, String), TypeError, problem);
    throws(t, () => F.toArray(late), TypeError, problem);
  }
});

test('a derived Ord orders them all', (t) => {
  for (const [description, ascending] of [
    [{ b: Field.optional(Number), a: String }, [{ a: 'z' }, { a: 'z', b: 1 }, { a: 'a', b: 2 }, { a: 'b', b: 2 }]],
    [
      [{ a: Number }, Number],
      [
        [{ a: 1 }, 2],
        [{ a: 2 }, 1],
        [{ a: 2 }, 2],
      ],
    ],
    [Field.of(Set, Number), [new Set(), new Set([3, 1]), new Set([2])]],
    [oneOf([Number], { a: Number }, String, Number, null), [null, 1, 2, 'a', 'b', [1], [2], { a: 0 }, { a: 1 }]],
  ]) {
    const T = derive(boxOf(description), P.Ord);
    const values = ascending.map(T.Box);
    same(t, F.sort(values.toReversed()), values);
    t.ok(checkLaws(T, fc.constantFrom(...ascending).map(T.Box), { seed: 1, runs: 50 }).length > 3);
  }
});

test('derived bounds go through records and tuples', (t) => {
  const value = derive(boxOf({ a: Field.optional([Boolean, Number]), b: Boolean }), P.Bounded).Box({ b: true });
  same(t, [F.minBound(value).held, F.maxBound(value).held], [{ b: false }, { a: [true, Infinity], b: true }]);
  throws(t, () => F.minBound(derive(boxOf(oneOf(1, 2)), P.Bounded).Box(1)), TypeError, /no Field\.oneOf/);
});

test('read tells constructors of one name apart by their key or their place', (t) => {
  const [Door, Shop] = ['Door', 'Shop'].map((name) => derive(Type(name, [{ Open: {} }]), P.Eq, P.Show));
  const T = boxOf({ door: Door, both: Field.of(Map, [Shop, Door]), all: Field.of(Set, oneOf(null, Shop)) });
  const value = T.Box({ door: Door.Open, both: new Map([[1, [Shop.Open, Door.Open]]]), all: new Set([Shop.Open]) });
  t.ok(F.equals(read(F.show(value), T), P.Right(value)));
  t.match(read('Box(Open)', boxOf(oneOf(Door, Shop))).value.message, /only one of the types/);
});

test('alternatives remember nothing from one check to the next', (t) => {
  const { Box } = boxOf(oneOf(String, { n: Number }));
  const record = { n: 1 };
  same(t, Box(record).held, { n: 1 });
  record.n = 'a';
  throws(t, () => Box(record), TypeError, /^Box needs a value of type Number in its field held\.n/);
});

test('alternatives that two types share tell each Field.self apart, in one check too', (t) => {
  const shared = oneOf(null, Field.self);
  const B = Type('B', [{ B: { next: shared } }]);
  const isNoNextOfB = (value) => !value || P.attempt(() => B.B(value)).isLeft();
  const A = Type('A', [{ A: { next: oneOf(Field.where(shared, isNoNextOfB, 'only for A')) } }]);
  const last = A.A(null);
  t.throws(() => B.B(last), TypeError);
  t.equal(A.A(last).next, last);
});
