// Described fields that are written, and read back.
import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { read } from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import * as v from 'valibot';
import { z } from 'zod';
import { inNewProcess, same, test, throws } from '../support/index.mjs';
import { boxOf, comingBack, storingProgram } from '../support/stored.mjs';

const { Field, Just, Nothing, Type } = P;

/** A value as an earlier version of its type wrote it. */
const earlier = (held) => boxOf(Field.any).Box(held);

function transforming(library) {
  const [{ z: z4 }, { z: z3 }, mini, valibot] = ['zod', 'zod/v3', 'zod/mini', 'valibot'].map(library);
  const line = [{ qty: '3' }, { qty: 3 }];
  const toNumber = valibot.pipe(valibot.string(), valibot.transform(Number));
  const endless = () => z4.object({ next: z4.lazy(() => endless().optional()) });
  const Chain = valibot.object({
    get next() {
      return valibot.optional(Chain);
    },
    get qty() {
      return toNumber;
    },
  });
  return [
    ...[z4, z3].flatMap((zod) => [
      [zod.object({ qty: zod.string().transform(Number) }), ...line],
      [zod.lazy(() => zod.object({ qty: zod.string().transform(Number) })), ...line],
      [zod.array(zod.union([zod.null(), zod.object({ qty: zod.string().transform(Number) })])), [line[0]], [line[1]]],
      [zod.string().pipe(zod.coerce.number()), '3', 3],
      [zod.preprocess((text) => text.split(','), zod.array(zod.string())), 'a,b', ['a', 'b']],
    ]),
    [z4.stringbool(), 'yes', true],
    [endless(), { next: {} }, { next: {} }],
    [mini.object({ qty: mini.pipe(mini.string(), mini.transform(Number)) }), ...line],
    [valibot.lazy(() => toNumber), '3', 3],
    [Chain, ...line],
    [valibot.pipe(valibot.string(), valibot.parseBoolean()), 'yes', true],
    [valibot.pipe(valibot.array(valibot.string()), valibot.mapItems(Number)), ['3'], [3]],
  ];
}

test('what a transforming schema made opens in a new process', (t) => {
  const run = (...args) => inNewProcess(`(...args) => (${storingProgram(transforming)})(require, ...args)`, { args });
  const results = run(run());
  t.deepEqual(
    results,
    Array.from({ length: 17 }, () => [true, true]),
  );
});

test('a schema that is not yet defined leaves no verdict behind', (t) => {
  const later = {};
  const T = boxOf(z.lazy(() => later.schema.optional()));
  P.attempt(() => P.decode(P.encode(earlier(3)), T));
  later.schema = z.string().transform(Number);
  t.equal(P.decode(P.encode(earlier(3)), T).held, 3);
});

test("a stored value takes a schema's output, if that is settled", (t) => {
  for (const [schema, stored, expected] of [
    [z.coerce.number(), '12', 12],
    [z.object({ tags: z.array(z.string()).default([]) }), {}, { tags: [] }],
    [z.object({ a: z.number() }), { a: 1, secret: 2 }, { a: 1 }],
    [v.object({ tags: v.optional(v.array(v.string()), []) }), { gone: 1 }, { tags: [] }],
    [[z.coerce.number()], ['1'], [1]],
    [z.number().overwrite((n) => n * 2), 4, 4],
  ]) {
    for (const back of comingBack(earlier(stored), boxOf(schema))) same(t, back().held, expected);
  }
  for (const schema of [z.string().pipe(z.string().min(3)), z.string().default('a'), z.enum({ a: 'transform' })]) {
    for (const back of comingBack(earlier(1), boxOf(schema)))
      throws(t, back, TypeError, /field held, got Number 1\. If the schema transforms, .* Field\.stored/);
  }
});

class Money {
  constructor(cents) {
    this.cents = cents;
  }
}

P.derive(Money, P.Eq, P.Show);

test('Field.stored checks what is stored, and reads it', (t) => {
  const count = boxOf(Field.stored(z.string().transform(Number), { as: Number }));
  const money = boxOf([Field.stored(Money, { as: z.object({ cents: z.bigint() }), read: (x) => new Money(x.cents) })]);
  const later = boxOf(Field.stored(Field.lazy(Number), { as: z.number().positive(), read: (...args) => args.length }));
  for (const back of comingBack(count.Box('3'), count)) t.equal(back().held, 3);
  for (const back of comingBack(money.Box([new Money(5n)]), money)) same(t, back().held, [new Money(5n)]);
  for (const back of comingBack(
    later.Box(() => 7),
    later,
  ))
    t.equal(back().held, 1);
  for (const back of comingBack(earlier('3'), count))
    throws(t, back, TypeError, /Box needs a value of type Number in its field held, got String "3"/);
  for (const back of comingBack(earlier([{ cents: 1 }]), money))
    throws(t, back, TypeError, /field held\[0\]\.cents, got Number 1/);
  throws(t, () => count.Box(3), TypeError, /^Box needs a value that passes its schema/);
  throws(t, () => Field.stored(URL), TypeError, /^Field.stored needs an object with as/);
  throws(
    t,
    () => Field.stored(URL, { read: String }),
    TypeError,
    /^Field.stored needs a description .* as, got undefined/,
  );
  throws(t, () => Field.stored(URL, { as: String, raed: String }), TypeError, 'Field.stored has unknown options: raed');
});

test("a class's instance cannot be read without Field.stored, which opens what is written", (t) => {
  const text = JSON.stringify(boxOf(URL).Box(new URL('a:b')));
  throws(t, () => JSON.parse(text, P.reviver(boxOf(URL))), TypeError, /type URL in its field held.*Field\.stored/);
  const T = boxOf(Field.stored(URL, { as: String, read: (href) => new URL(href) }));
  t.equal(JSON.parse(text, P.reviver(T)).held.protocol, 'a:');
  throws(t, comingBack(boxOf(Money).Box(new Money(1)), boxOf(Money))[0], TypeError, /Field\.stored/);
});

test('a reader builds what descriptions name, and a given type comes first', (t) => {
  class Late extends Error {}
  const [Inner, Rival] = [1, 2].map(() => P.derive(Type('Inner', [{ Inner: { error: Late } }]), P.Eq, P.Show));
  const T = boxOf([Inner]);
  const value = T.Box([Inner.Inner(new Late('x'))]);
  for (const back of comingBack(value, T)) t.ok(F.equals(back(), value));
  for (const back of comingBack(value.held[0], T, Rival)) t.ok(back() instanceof Rival.Inner);
});

const bytes = () => new Uint8Array([1, 2, 3]);

test('binary data opens whole, and is what we write', (t) => {
  const stored = readFileSync(new URL('../fixtures/version-1-binary.json', import.meta.url), 'utf8');
  const written = Just([Buffer.from(bytes()), bytes().buffer, new DataView(bytes().buffer, 1)]);
  deepStrictEqual(
    JSON.parse(stored, P.reviver()),
    Just([bytes(), bytes().buffer, new DataView(bytes().slice(1).buffer)]),
  );
  t.deepEqual(JSON.parse(JSON.stringify(written)), JSON.parse(stored));
  throws(t, () => P.decode({ $typed: ['ArrayBuffer', [256]] }), TypeError, /^decode cannot read \$typed/);
});

test('a nullary constructor is never taken for a method', (t) => {
  for (const key of ['toJSON', '@@show', 'fantasy-land/equals', 'fantasy-land/map']) {
    const record = { [key]: Nothing, a: 1 };
    for (const back of comingBack(Just(record))) same(t, back().value, record);
    t.notOk(F.equals(record, { ...record, a: 2 }));
    same(t, F.map(record, String), { [key]: 'Nothing', a: '1' });
  }
});

test('a cyclic tree is a TypeError, and a shared part is not', (t) => {
  const tree = P.encode(Just([]));
  const shared = [tree, tree];
  same(t, P.decode(shared), [Just([]), Just([])]);
  tree.fields.value.push({ $set: [tree] });
  throws(t, () => P.decode(shared), TypeError, 'decode needs a tree with no cycle, got Object');
});

test('read gives no value that a constructor could not have made', (t) => {
  class Tags extends Set {}
  class List extends Array {}
  for (const Class of [Tags, List]) P.derive(Class, P.Show);
  const At = Type('At', [{ At: { when: Date } }]);
  const variant = '[Symbol.for("es-typeclasses/@variant")]';
  const range = (first) => `i => (${first})[_enumFrom_]()[_at_](i)`;
  const texts = [
    'At({[Symbol.toStringTag]: "Date"})',
    `{${variant}: {"type": {"id": "es-typeclasses/Int53"}}, "value": 0.5}`,
    `Object.assign(new Error("x"), {${variant}: 1})`,
    'Just(Object.assign(new Uint8Array([]), {"length": 1e9}))',
    'Object.assign(new Uint8Array([1]), {"0": 1n})',
    'Object.assign(new Date(1), {"getTime": 1})',
    'Object.assign(new Error("x"), {"stack": "forged"})',
    'Object.assign(Object.create(Tags.prototype), {})',
    'Object.setPrototypeOf(new Map([]), Tags.prototype)',
    'Object.assign(Object.setPrototypeOf([], List.prototype), {"length": 1e9})',
    'Object.assign(Object.setPrototypeOf([], List.prototype), {"999999999": 1})',
    `Enumeration(Just(2n))([${range('true')}])`,
    `Enumeration(Nothing)([${range('LT')}])`,
    `Enumeration(Just(1n))([${range('1')}, i => 0n + i * 1n])`,
    `Enumeration(Just(1n))([i => -1n + i * 1n, ${range('LT')}])`,
  ];
  t.deepEqual(
    texts.filter((text) => read(text, At, Tags, List).isRight()),
    [],
  );
  for (const sound of [F.enumFrom(false), F.enumFrom(P.Int53(1)).drop(2), F.enumFrom(1), F.enumFrom(P.LT).drop(3)])
    t.equal(read(F.show(sound)).map(F.show).value, F.show(sound));
});

test("a schema's defaults, metadata and params are no transforms", (t) => {
  const toNumber = v.pipe(v.string(), v.transform(Number));
  const lookalikes = [
    { type: 'success' },
    { kind: 'morph' },
    { _tag: 'Transformation' },
    P.Just({ type: 'transform' }),
  ];
  for (const data of [...lookalikes, Object.assign(new (class {})(), { type: 'success' }), toNumber]) {
    const ofValibot = [v.optional(v.any(), data), v.fallback(v.any(), data), v.pipe(v.any(), v.metadata({ data }))];
    const ofZod = [z.any().default(data), z.custom(() => true, { params: data })];
    const schemas = [
      ...[...ofValibot, v.enum({ type: 'success' })].map((toast) => v.object({ count: v.number(), toast })),
      ...ofZod.map((toast) => z.object({ count: z.number(), toast })),
    ];
    const stored = P.encode(earlier({ count: 'x' }));
    const messages = schemas.map((schema) => P.attempt(() => P.decode(stored, boxOf(schema))).value.message);
    t.ok(
      messages.every((message) => message?.includes('held.count')),
      `${messages}`.slice(0, 60),
    );
  }
  const named = v.object({ default: toNumber, params: v.number() });
  same(t, P.decode(P.encode(earlier({ default: 1, params: 2 })), boxOf(named)).held, { default: 1, params: 2 });
});

test('the stored form of a class is checked at any depth', (t) => {
  class Cents {
    constructor(cents) {
      this.cents = cents;
    }
    toJSON() {
      return `${this.cents}`;
    }
  }
  P.derive(Cents, P.Eq, P.Show);
  const revive = (part) => (typeof part === 'string' ? new Cents(Number(part)) : F.map(part, revive));
  for (const [holding, wrap] of [
    [(inner) => [inner], (x) => [x]],
    [(inner) => [Field.of(P.MaybeTR, inner)], (x) => [Just(x), Nothing]],
    [(inner) => Field.of(Map, Field.of(Object, inner)), (x) => new Map([[1, { x }]])],
  ]) {
    const type = boxOf(Field.stored(holding(Cents), { as: holding(String), read: revive }));
    const value = type.Box(wrap(new Cents(5)));
    for (const back of comingBack(value, type)) same(t, back(), value);
  }
});

test("an Error's functions are left out, and Error may be given to a reader", (t) => {
  const error = Object.assign(new Error('x', { cause: () => {} }), { retry() {}, state: Nothing });
  const back = JSON.parse(JSON.stringify(P.Left(error)), P.reviver(Error)).value;
  same(
    t,
    [back.constructor === Error, back.message, 'cause' in back, { ...back }],
    [true, 'x', false, { state: Nothing }],
  );
  t.ok(read('new Error("x")', Error).isRight());
  throws(t, () => JSON.stringify(Just({ retry() {} })), TypeError, /^toJSON needs plain data/);
});

test('an Error of another realm that has a tag of its own is an Error', (t) => {
  const Fault = runInNewContext("(class Fault extends Error { get [Symbol.toStringTag]() { return 'Fault'; } })");
  same(t, [F.equals(new Fault('a'), new Fault('a')), F.equals(new Fault('a'), new Fault('b'))], [true, false]);
  const back = P.decode(P.encode(new Fault('a')), Fault);
  same(t, [back instanceof Fault, back.message], [true, 'a']);
});
