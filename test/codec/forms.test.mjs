// The plain form of each description. untrusted-input.test.mjs has what strangers might send.
import { runInNewContext } from 'node:vm';
import { codec, data, EitherTR, Field, Invalid, Just, Left, MaybeTR } from 'es-typeclasses/prelude';
import { Nothing, reviver, Type, Valid } from 'es-typeclasses/prelude';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { same, snapshot, test, throws } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';
import { holds } from '../support/properties.mjs';
import { boxOf } from '../support/stored.mjs';

const Line = Type('Line', [
  {
    Line: {
      sku: String,
      qty: Field.where(Number, (n) => n >= 1, 'at least 1'),
      gift: Field.default(Boolean, () => false),
    },
  },
]);
const Shape = Type('Shape', [{ Dot: {} }, { Circle: { radius: Number } }]);
const Colour = Type('Colour', [{ Red: {} }, { Green: {} }]);

const reads = (t, description, input, value) => same(t, codec(description).fromPlain(input), Valid(value));

test('a codec reads a text, or gives every issue in the order of the fields', (t) => {
  const lines = codec([Line]);
  same(t, lines.fromText('[{ "sku": "tea", "qty": 2 }]'), Valid([Line.Line('tea')(2)(false)]));
  same(
    t,
    lines.fromText('[{ "gift": "yes", "qty": 0 }, 7]'),
    Invalid([
      { path: [0, 'sku'], message: 'needs a String, got undefined' },
      { path: [0, 'qty'], message: 'needs at least 1' },
      { path: [0, 'gift'], message: 'needs a Boolean, got String' },
      { path: [1], message: 'needs an object, got Number' },
    ]),
  );
  t.deepEqual(lines.toPlain([Line.Line('tea')(2)(true)]), [{ sku: 'tea', qty: 2, gift: true }]);
  const { validate, version } = lines['~standard'];
  same(t, [version, validate([]), validate([[]]).issues[0].path], [1, { value: [] }, [0]]);
});

test('a text as people save it', (t) => {
  const text = '\ufeff[\r\n  { "sku": "tea", "qty": 2, "gift": null, "type": 5, "note": {} }\r\n]\r\n';
  same(t, codec([Line]).fromText(text), Valid([Line.Line('tea')(2)(false)]));
  for (const [bad, column] of Object.entries({ '': 1, '[secret': 2, '\ufeff': 1, '[1,]': 4 })) {
    const message = `needs a JSON text: expected a value at line 1, column ${column}`;
    same(t, codec([Line]).fromText(bad), Invalid([{ path: [], message }]));
  }
  same(t, codec(Number).fromText(1), Invalid([{ path: [], message: 'needs a JSON text, got Number' }]));
});

test('nothing is coerced', (t) => {
  const wrong = [
    [String, [1, null, ['a'], Object('a')]],
    [Boolean, [0, 'true']],
    [Number, ['1', 1n, NaN, Infinity, true]],
    [BigInt, ['', '-', '1.0', ' 1', '1\n', '0x10', '1e3', '1n', '9'.repeat(10_001), 2 ** 53, 0.5, true]],
    [[Number], [{ length: 0 }, new Set(), '']],
    [Field.of(Object, Number), [[], new Date(), Just(1), 'a']],
    [Field.of(Map, Number), [[], new Map([[1, 1]])]],
    [Line, [[], null, 'Line', Shape.Dot]],
  ];
  for (const [description, inputs] of wrong)
    for (const input of inputs) t.equal(issuesOf(description, input)?.length, 1, snapshot(input).slice(0, 30));
  same(t, codec(Number).fromText('1e999').isValid(), false);
  reads(t, [BigInt], ['-12', 12, 12n, '9'.repeat(10_000)], [-12n, 12n, 12n, 10n ** 10_000n - 1n]);
});

test('the spellings of a date', (t) => {
  const spellings = {
    '2024-02-29T10:20:30.400Z': ['2024-02-29T10:20:30.4Z', '2024-02-29T10:20:30.400999Z', '2024-02-29T10:20:30,40Z'],
    '2024-02-29T10:20:00.000Z': ['2024-02-29T10:20Z', '2024-02-29T15:50:00+05:30', '2024-02-29T15:50+0530'],
    '2024-02-29T10:00:00.000Z': [
      '2024-02-29T10Z',
      '2024-02-29t10:00:00z',
      '2024-02-29T02:00-08',
      '2024-02-29T02:00\u221208',
      '2024-02-29 11:00:00 +0100',
      '2024-02-29 10:00:00 UTC',
      '2024-02-29T11:00+01:00[Europe/Paris]',
      '2024-02-29T10:00Z[Etc/GMT+0]',
      '2024-02-29T15:21:10+05:21:10',
      '2024-02-29T04:38:50-052110',
      '2024-03-01T00:00+14:00',
    ],
    '2024-02-29T00:00:00.000Z': ['2024-02-29', '+002024-02-29', '2024-02-29T00:00:00-00:00'],
    '2016-12-31T23:59:59.000Z': ['2016-12-31T23:59:60Z', '2016-12-31T15:59:60-08:00', '2017-01-01T05:29:60+05:30'],
    '2016-12-31T18:29:59.000Z': ['2016-12-31T23:59:60+05:30'],
    '0050-01-01T00:00:00.000Z': ['0050-01-01'],
    '+275760-09-13T00:00:00.000Z': ['+275760-09-13T01:00+01:00'],
  };
  for (const [instant, texts] of Object.entries(spellings))
    for (const text of [instant, ...texts]) same(t, codec(Date).fromPlain(text), Valid(new Date(instant)), text);
  const refused = `2024-02-30 2023-02-29 1900-02-29 2024-13-01 2024-00-10 2024-01-00 2024-04-31T00:00Z 2024-01-01T10:00
    2024-01-01T10:00:00.000 2024-01-01T25:00Z 2024-01-01T10:60Z 2024-01-01T10:00+25:00 2024-1-1 2024 01/02/2024
    +275760-09-14 -000000-01-01 2024-01-01Z 2024-01-01T10:20:60Z 2024-01-01T23:59:61Z 2024-01-01T10:00[Europe/Paris]
    2024-01-01T10:00Z[] 2024-01-01T10:00+01:00:60`.split(/\s+/);
  for (const input of [...refused, '', '2024-01-01\n', 0, new Date(NaN)])
    t.equal(issuesOf(Date, input)?.length, 1, `${input} is an issue`);
  const dates = fc.date({ noInvalidDate: true, min: new Date(-8e15), max: new Date(8e15) });
  holds(
    t,
    'any offset is read as Date.parse reads it',
    dates,
    fc.nat(23),
    fc.nat(59),
    fc.boolean(),
    (date, h, m, isEast) => {
      const offset = (isEast ? '+' : '-') + [h, m].map((n) => `${n}`.padStart(2, '0')).join(':');
      const text = date.toISOString().replace('Z', offset);
      return +codec(Date).fromPlain(text).value === Date.parse(text);
    },
  );
});

test('a type with several constructors', (t) => {
  reads(t, [Shape], ['Dot', { type: 'Dot' }, { type: 'Circle', radius: 1 }], [Shape.Dot, Shape.Dot, Shape.Circle(1)]);
  t.deepEqual(codec([Shape], { tag: 'kind' }).toPlain([Shape.Dot, Shape.Circle(1)]), [
    { kind: 'Dot' },
    { kind: 'Circle', radius: 1 },
  ]);
  reads(t, [Colour], ['Red', { type: 'Green' }], [Colour.Red, Colour.Green]);
  t.equal(codec(Colour).toPlain(Colour.Red), 'Red');
  t.deepEqual(issuesOf([Shape], ['Circle', { type: 'toString' }, {}, { type: 'Circle' }]), [
    '0: needs an object or one of "Dot"',
    '1.type: needs one of "Dot", "Circle"',
    '2.type: needs one of "Dot", "Circle", got undefined',
    '3.radius: needs a finite Number, got undefined',
  ]);
  t.deepEqual(issuesOf(Colour, 'red'), [': needs one of "Red", "Green"']);
});

test('a type with one constructor', (t) => {
  const Unit = Type('Unit', [{ Unit: {} }]);
  reads(t, [Unit], ['Unit', {}], [Unit.Unit, Unit.Unit]);
  t.deepEqual(issuesOf(Line, 'Line'), [': needs an object, got String']);
  const { fromPlain, toPlain } = codec(boxOf(Field.lazy(Date)));
  const box = fromPlain({ held: '1970-01-01' }).orThrow();
  same(t, [box.held, toPlain(box)], [new Date(0), { held: '1970-01-01T00:00:00.000Z' }]);
});

test('types whose fields have only names', (t) => {
  const List = {};
  const [Nil, Cons] = [data(List, 'Nil'), data(List, 'Cons', 'head', 'tail')];
  reads(t, [List], ['Nil', { type: 'Cons', head: [1], tail: 'Nil' }], [Nil, Cons([1], 'Nil')]);
  reads(t, EitherTR, { type: 'Left', value: 1 }, Left(1));
});

test('a field that may be null or left out', (t) => {
  const { Box } = boxOf(Field.any);
  const cases = [
    [Field.of(MaybeTR, String), Nothing, { held: null }],
    [Field.optional(String), undefined, {}],
    [Field.default([String], () => ['a']), ['a'], { held: ['a'] }],
    [Field.default(Field.of(MaybeTR, String), () => Nothing), Nothing, { held: null }],
  ];
  for (const [description, held, plain] of cases) {
    const { fromPlain, toPlain } = codec(boxOf(description));
    for (const input of [{}, { held: null }, { held: undefined }]) same(t, fromPlain(input), Valid(Box(held)));
    t.deepEqual(toPlain(fromPlain({}).value), plain);
    t.deepEqual(fromPlain({ held: 1 }).errors[0].path, ['held']);
  }
  const preset = boxOf(Field.default(Field.of(MaybeTR, String), () => Just('a')));
  reads(t, [preset], [{}, codec(preset).toPlain(preset.Box(Nothing))], [Box(Just('a')), Box(Nothing)]);
});

test('a schema, from any library', (t) => {
  for (const schema of [z.object({ ids: z.array(z.number()) }), v.object({ ids: v.array(v.number()) })]) {
    const { fromPlain, toPlain } = codec([boxOf(schema)]);
    t.deepEqual(toPlain(fromPlain([{ held: { ids: [1], extra: 1 } }]).value), [{ held: { ids: [1] } }]);
    t.deepEqual(
      fromPlain([{ held: { ids: ['a', 1, 'b'] } }]).errors.map(({ path }) => path),
      [0, 2].map((i) => [0, 'held', 'ids', i]),
    );
  }
  t.deepEqual(issuesOf(z.string().min(3, 'too short'), 'a'), [': too short']);
  same(t, codec(boxOf(z.string().default('x'))).fromPlain({}).value.held, 'x');
  const { '~standard': standard } = z.string();
  const sealed = new Proxy({}, { get: (_, key) => (key === '~standard' ? standard : t.equal(typeof key, 'symbol')) });
  reads(t, [sealed], ['a'], ['a']);
});

test('each schema, test and default runs once', (t) => {
  const calls = [];
  const noting = (name, result) => (x) => {
    calls.push(name);
    return result ?? x;
  };
  const T = Type('T', [
    {
      T: {
        a: Field.where(z.string().transform(noting('schema')), noting('test', true), 'fine'),
        b: Field.where(noting('guard', true), 'fine'),
        c: Field.default(Number, noting('default', 1)),
        d: Field.stored(Field.where(noting('test of what is read', true), 'fine'), {
          as: Number,
          read: noting('read'),
        }),
      },
    },
  ]);
  t.ok(codec(T).fromPlain({ a: 'a', b: 1, d: 1 }).isValid());
  t.deepEqual(calls, ['schema', 'test', 'guard', 'default', 'read', 'test of what is read']);
});

test('a stored field', (t) => {
  const links = codec(boxOf(Field.stored(URL, { as: String, read: (text) => new URL(text) })));
  t.deepEqual(links.toPlain(links.fromPlain({ held: 'file:///a' }).value), { held: 'file:///a' });
  same(
    t,
    links.fromPlain({ held: 'secret' }),
    Invalid([{ path: ['held'], message: 'needs a value that its read takes without throwing TypeError' }]),
  );
  class Money {
    constructor(cents) {
      this.cents = cents;
    }
  }
  const as = Type('Stored', [{ Stored: { cents: BigInt } }]);
  const money = codec(Field.stored(Money, { as, read: ({ cents }) => new Money(cents) }));
  t.deepEqual(money.toPlain(new Money(5n)), { cents: '5' });
  same(t, money.fromPlain({ cents: '5' }), Valid(new Money(5n)));
  throws(t, () => money.toPlain(new Money('lots')), TypeError, /^toPlain needs /);
});

test('a codec describes a field, with its own tag', (t) => {
  const { fromPlain, toPlain } = codec(boxOf(codec([Shape], { tag: 'kind' })));
  const plain = { held: [{ kind: 'Circle', radius: 1 }] };
  t.deepEqual(toPlain(fromPlain(plain).value), plain);
  t.deepEqual(fromPlain({ held: [{ kind: 'Circle' }] }).errors[0].path, ['held', 0, 'radius']);
});

test('a value of the described type passes as it is', (t) => {
  const [line, date] = [Line.Line('tea')(1)(true), runInNewContext('new Date(0)')];
  t.equal(codec(Line).fromPlain(line).value, line);
  t.equal(codec(Date).fromPlain(date).value, date);
  const just = Just(line);
  t.equal(codec(Field.of(MaybeTR, Line)).fromPlain(just).value, just);
  for (const [description, value] of [
    [Shape, Shape.Circle(1)],
    [Line, line],
    [Field.of(MaybeTR, Number), Just(1)],
    [Field.of(Set, Number), new Set([1])],
    [Field.of(Map, Number), new Map([['a', 1]])],
  ]) {
    reads(t, Field.oneOf(String, description), value, value);
  }
  t.deepEqual(issuesOf(Field.of(Object, Number), new Map([['a', 1]])), [': needs an object, got Map']);
  const revived = (text) => codec([Line]).fromPlain(JSON.parse(text, reviver(Line)));
  same(t, revived(JSON.stringify([line])), Valid([line]));
  t.ok(revived('[{"total":"lots"}]').isInvalid(), 'so it checks what reviver gave');
  t.deepEqual(issuesOf(Field.of(MaybeTR, Line), Just(1)), [': needs an object, got Number']);
  reads(t, [Line], runInNewContext('[{ sku: "tea", qty: 1, gift: true }]'), [line]);
});

test('a description with no plain form is refused at once', (t) => {
  const maybe = (description) => Field.of(MaybeTR, description);
  const refused = [
    [URL, 'the class URL'],
    [[Set], 'the class Set'],
    [Field.of(EitherTR, Number), 'Field.of with '],
    [maybe(maybe(Number)), 'a Maybe of a Maybe'],
    [maybe(Field.where(Field.optional(Number), () => true, 'fine')), 'a Maybe of a Maybe or of an optional value'],
    [Field.optional(maybe(Number)), 'an optional Maybe'],
  ];
  for (const [description, what] of refused) {
    const message = new RegExp(`^codec has no plain form for ${what}.*, in the field held of Box\\. Field\\.stored `);
    throws(t, () => codec([boxOf(description)]), TypeError, message);
    const late = codec(boxOf(Field.later(() => description)));
    throws(t, () => late.fromPlain(null), TypeError, message);
  }
  const { toPlain } = codec(maybe(codec(maybe(Number))));
  t.equal(toPlain(Just(Just(1))), 1, 'a codec inside is refused only for the values that would come back changed');
  throws(t, () => toPlain(Just(Nothing)), TypeError, /^toPlain needs a Just of something other than null/);
  const Clashing = Type('Clashing', [{ A: { type: String } }, { B: {} }]);
  throws(
    t,
    () => codec(Clashing),
    TypeError,
    'codec cannot tell the field type of A from its tag. Give it another tag',
  );
  reads(t, Type('Alone', [{ A: { type: String } }]), { type: 'a' }, Clashing.A('a'));
  throws(t, () => codec(7), TypeError, /^codec needs a description/);
  throws(t, () => codec(Line, { tga: 'kind' }), TypeError, 'codec has unknown options: tga');
  throws(t, () => codec(Line, { tag: 1 }), TypeError, /^codec needs .*its tag, got Number 1$/);
  throws(t, () => codec(Line, 'kind'), TypeError, /^codec needs an object of options/);
});

test("a fault of the program is thrown, as it is no sender's", (t) => {
  const reading = (description, input) => () => codec(boxOf(description)).fromPlain({ held: input });
  throws(
    t,
    reading(
      z.string().refine(async () => true),
      'a',
    ),
    TypeError,
    /not asynchronous/,
  );
  throws(
    t,
    reading(
      Field.where(String, async () => true, 'fine'),
      'a',
    ),
    TypeError,
    /^Field.where needs/,
  );
  throws(
    t,
    reading(Field.default(Number, () => 'a')),
    TypeError,
    /^Box needs a value of type Number in its field held/,
  );
});

test('toPlain gives the path of what has no plain form', (t) => {
  const cycle = [];
  cycle.push(cycle);
  const cases = [
    [Number, NaN, 'a finite Number at [0].held, got Number NaN'],
    [Date, new Date(NaN), 'a valid Date at [0].held'],
    [BigInt, 10n ** 10_000n, 'a BigInt of up to 10,000 digits at [0].held'],
    [Field.of(Map, Number), new Map([[1, 1]]), 'a Map whose keys are strings at [0].held'],
    [Field.of(MaybeTR, Field.any), Just(null), 'a Just of something other than null or undefined at [0].held'],
    [Field.any, { a: [1n] }, 'a value that JSON can hold at [0].held.a[0]'],
    [Field.any, cycle, 'nesting no deeper than 500 at [0].held[0][0]'],
  ];
  for (const [description, held, needs] of cases) {
    const T = boxOf(description);
    throws(
      t,
      () => codec([T]).toPlain([T.Box(held)]),
      TypeError,
      new RegExp(`^toPlain needs ${needs.replace(/[[.]/g, '\\$&')}`),
    );
  }
  throws(t, () => codec(Line).toPlain({ sku: 'tea', qty: 1 }), TypeError, /^toPlain needs a value of type Line, got/);
});

test('a date may have the zone and the calendar that Temporal writes', (t) => {
  const { fromPlain } = codec(Date);
  for (const brackets of ['[Asia/Tokyo][u-ca=gregory]', '[u-ca=islamic-civil]', '[!+09:00][!u-ca=iso8601]'])
    t.equal(fromPlain(`2024-05-01T09:00:00+09:00${brackets}`).value?.toISOString(), '2024-05-01T00:00:00.000Z');
  for (const text of ['2024-05-01T09:00[u-ca=gregory]', '2024-05-01T09:00Z[u-ca=gregory][Asia/Tokyo]'])
    t.ok(fromPlain(text).isInvalid(), text);
});
