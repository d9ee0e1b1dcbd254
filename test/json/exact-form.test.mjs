import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import * as P from 'es-typeclasses/prelude';
import { ZipArray } from 'es-typeclasses/zip-array';
import fc from 'fast-check';
import { same, snapshot, test, throws } from '../support/index.mjs';

const { Just, Nothing, reviver } = P;

const Shape = P.Type('Shape', [{ Dot: [] }, { Tagged: ['$id', 'type'] }]);
const List = {};
const [Nil, Cons] = [P.data(List, 'Nil'), P.data(List, 'Cons', 'head', 'tail')];

const read = (text) => JSON.parse(text, reviver(Shape, List));
const roundTrip = (value) => read(JSON.stringify(value));

const VERSION_1 = [
  Nothing,
  P.Pair(P.Left(10n ** 30n))(P.Right(P.GT)),
  Just([undefined, NaN, -Infinity, -0, null, 1.5, 'text', true, new Date(5)]),
  Just({ $bigint: '1', $es: { '$es-typeclasses': 1 } }),
  P.Rational(-1n)(3n),
  P.RatioTR.NEGATIVE_INFINITY(),
  ZipArray([1n]),
  P.Enumeration(Just(2n))([]),
  Shape.Tagged(Shape.Dot)(undefined),
  Cons(1, Nil),
];

test('JSON of format version 1 opens whole, and is what we write', (t) => {
  const stored = readFileSync(new URL('../fixtures/version-1.json', import.meta.url), 'utf8');
  same(t, read(stored), VERSION_1);
  t.deepEqual(JSON.parse(JSON.stringify(VERSION_1)), JSON.parse(stored));
  t.equal(roundTrip(Nothing), Nothing);
});

test('any plain data in a field comes back', (t) => {
  const key = fc.constantFrom('a', '$', '$$', '$bigint', '$undefined', '$es-typeclasses', '__proto__', 'fields', '');
  const property = fc.property(fc.anything({ key, withBigInt: true, withDate: true, maxDepth: 3 }), (data) => {
    const value = P.Pair(data)([Just(data)]);
    return snapshot(roundTrip(value)) === snapshot(value);
  });
  t.equal(fc.defaultReportMessage(fc.check(property, { seed: 1, numRuns: 300 })), undefined);
});

test('a __proto__ key stays data', (t) => {
  const { value } = roundTrip(Just(JSON.parse('{"__proto__":{"polluted":true}}')));
  t.deepEqual(Object.keys(value), ['__proto__']);
  t.equal(value.polluted, undefined);
});

test('bad JSON is a clear error', (t) => {
  const just = { '$es-typeclasses': 1, type: 'es-typeclasses/Maybe', tag: 'Just', fields: { value: 1 } };
  const ratio = (den) => ({ type: 'es-typeclasses/Ratio', tag: 'Ratio', fields: { num: { $bigint: '2' }, den } });
  const cases = [
    [{ '$es-typeclasses': 2 }, 'reviver needs format version 1, got Number 2'],
    [{ type: 'Other' }, 'reviver needs a built-in type or one that it was given, got String "Other"'],
    [{ tag: 'constructor' }, 'reviver needs a constructor of es-typeclasses/Maybe, got String "constructor"'],
    [{ fields: {} }, 'reviver, for Just, lacks fields: value'],
    [{ fields: JSON.parse('{"value":1,"__proto__":2}') }, 'reviver, for Just, found unknown fields: __proto__'],
    [{ fields: [1] }, 'reviver, for Just, needs an object of fields, got Array'],
    [{ extra: 1 }, 'reviver, for Just, found unknown keys: extra'],
    [{ fields: { value: { $bigint: '1.5' } } }, 'reviver cannot read $bigint from String "1.5"'],
    [{ fields: { value: { $bigint: '1', a: 1 } } }, 'reviver found misplaced keys: $bigint'],
    [ratio(4), 'Ratio needs parts of one type, got Number 4'],
  ];
  for (const [change, message] of cases)
    throws(t, () => read(JSON.stringify({ ...just, ...change })), TypeError, message);
  throws(
    t,
    () => read(JSON.stringify({ ...just, ...ratio({ $bigint: '0' }) })),
    RangeError,
    /denominator other than zero/,
  );
  throws(t, () => JSON.parse(JSON.stringify(Shape.Dot), reviver()), TypeError, /got String "Shape"$/);
  throws(
    t,
    () => JSON.parse(JSON.stringify(Shape.Dot), reviver(Shape, P.Type('Shape', [{ Dot: [] }]))),
    TypeError,
    /only one of its types/,
  );
  throws(t, () => reviver(Map), TypeError, /^reviver needs a type made by Type or data/);
});

test('what could not come back is not written', (t) => {
  for (const field of [() => {}, Symbol('s')])
    throws(t, () => JSON.stringify(Just(field)), TypeError, /^toJSON needs plain data/);
});

class HttpError extends Error {
  name = 'HttpError';
  status = 404;
}

const BUILT_IN_FORMS = [
  Just(new Map([[{ $key: 1n }, Nothing]])),
  Just(new Set([1, 'a', undefined])),
  Just(/a\/b/giu),
  Just([new Uint8Array([1, 2]), new Float64Array([NaN, -0]), new BigInt64Array([-1n])]),
  P.Left(new TypeError('outer', { cause: new Error('inner') })),
  P.Left(new AggregateError([new RangeError('one')], 'all')),
  P.Left(new HttpError('missing')),
  P.Pair(P.Valid(P.Int53(7)))(P.Invalid(['a'])),
];

test('JSON of Maps, Sets, RegExps, typed arrays and Errors opens whole, and is what we write', (t) => {
  const stored = readFileSync(new URL('../fixtures/version-1-built-ins.json', import.meta.url), 'utf8');
  const values = JSON.parse(stored, reviver(HttpError));
  deepStrictEqual(values, BUILT_IN_FORMS);
  t.deepEqual(values.map(String), BUILT_IN_FORMS.map(String));
  t.deepEqual(JSON.parse(JSON.stringify(BUILT_IN_FORMS)), JSON.parse(stored));
  t.doesNotMatch(stored, /stack|\.mjs/);
  const { constructor, name, status } = roundTrip(P.Left(new HttpError('missing'))).value;
  t.deepEqual([constructor, name, status], [Error, 'HttpError', 404], 'a class that was not given is not built');
});

test('toJSON is called once, with its key', (t) => {
  class Listed extends Array {
    toJSON = (key) => `list at ${key}`;
  }
  class Dated extends Date {
    toJSON() {
      return 'a date';
    }
  }
  class Plain {
    a = 1;
  }
  const spreading = {
    a: 1,
    toJSON() {
      return { ...this, b: 2 };
    },
  };
  same(t, roundTrip(Just({ x: new Listed(), y: [new Listed(), new Dated(0), new Plain()] })).value, {
    x: 'list at x',
    y: ['list at 0', 'a date', { a: 1 }],
  });
  same(t, roundTrip(Just(spreading)).value, { a: 1, b: 2 });
});

test('a malformed form, or a cycle, is a TypeError', (t) => {
  for (const form of [
    { $date: '99999999999999999' },
    { $map: [1] },
    { $regexp: ['(', ''] },
    { $typed: ['Uint8Array', [256]] },
    { $typed: ['Function', []] },
    { $error: {} },
  ]) {
    throws(t, () => P.decode(form), TypeError, /^decode cannot read \$/);
  }
  const cycle = new Map();
  throws(t, () => JSON.stringify(Just(cycle.set(1, cycle))), TypeError, 'toJSON needs a value with no cycle, got Map');
});

test('encode and decode carry any value through structuredClone', (t) => {
  const value = { user: Nothing, results: [P.Left('x'), P.Right('x')], shape: Shape.Dot, $n: 1n, at: new Date(1) };
  const tree = P.encode(value);
  same(t, P.decode(structuredClone(tree), Shape), value);
  t.deepEqual(JSON.parse(JSON.stringify(tree)), tree, 'the tree is plain data');
  throws(
    t,
    () => P.decode(tree),
    TypeError,
    'decode needs a built-in type or one that it was given, got String "Shape"',
  );
});
