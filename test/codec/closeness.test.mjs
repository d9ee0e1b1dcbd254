// A constructor, a reader and a writer blame the same alternative.
import { attempt, codec, Field } from 'es-typeclasses/prelude';
import * as v from 'valibot';
import { z } from 'zod';
import { same, test } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';
import { reopened, typeWith } from '../support/one-constructor.mjs';

const { oneOf } = Field;

function messagesOf(description, value) {
  const thrown = (action) =>
    attempt(action).either(
      ({ message }) => message,
      () => 'nothing was thrown',
    );
  return [
    thrown(() => typeWith({ held: description }).K(value)),
    issuesOf(description, value).join('\n'),
    thrown(() => codec(description).toPlain(value)),
  ];
}

test('a schema beside null keeps its issues', (t) => {
  const schema = z.object({ a: z.number(), b: z.string().optional() });
  for (const description of [
    oneOf(schema, null),
    oneOf(null, schema, String),
    oneOf(z.string(), oneOf(schema, null)),
  ]) {
    t.deepEqual(issuesOf(description, { a: 'x', b: 1 }), issuesOf(schema, { a: 'x', b: 1 }));
    const [made, read, written] = messagesOf(description, { a: 'x' });
    t.match(made, /\(Invalid input: expected number, received string\) in its field held\.a,/);
    t.equal(read, 'a: Invalid input: expected number, received string');
    t.match(written, /\(Invalid input: expected number, received string\) at \.a$/);
  }
  for (const message of messagesOf(oneOf(z.email(), null), 'x'))
    t.match(message, /a value that passes its schema \(Invalid email address\) or null/);
  t.match(messagesOf([oneOf({ n: z.number() }, null)], [{ n: 'x' }])[2], /expected number.* at \[0\]\.n$/);
});

test('an opaque alternative that failed inside the value is as close as another', (t) => {
  for (const message of messagesOf(oneOf(z.object({ a: z.number() }), { a: Boolean }), { a: 'x' }))
    t.match(message, /passes its schema \(.*\) at \.a or .*Boolean at \.a/);
  for (const message of messagesOf(oneOf(z.string(), { a: Boolean }), { a: 'x' })) t.doesNotMatch(message, /schema/);
});

test("a schema's reason does not repeat the value, nor a key that may be a secret", (t) => {
  const password = v.pipe(v.string(), v.email());
  const [, ...inside] = messagesOf(oneOf(v.object({ a: password }), null), { a: 'hunter2' });
  const listed = issuesOf(oneOf(password, null), 'hunter2');
  const keyed = issuesOf(oneOf(v.record(v.string(), password), { b: Number }), { hunter2: 'hunter2' });
  for (const message of [...inside, ...listed, ...keyed])
    t.ok(/"…"/.test(message) && !/hunter2/.test(message), message);
});

test('a record that its fields rule out is not tried, but is still reported', (t) => {
  let tests = 0;
  const id = Field.where(Number, () => ++tests, 'counted');
  const contact = oneOf({ id, email: String }, { id, phone: Number }, { id: Number, phone: String });
  const value = { id: 1, phone: '555' };
  const T = typeWith({ contact });
  const { fromPlain, toPlain } = codec(contact);
  same(t, [fromPlain(toPlain(value)).value, reopened(T.K(value), T).contact, tests], [value, value, 0]);
  for (const message of messagesOf(contact, { id: 1, phone: true }))
    t.match(message, /String at \.email or .*Number at \.phone or .*String at \.phone/);
});

test('a record that an earlier alternative would claim is still refused', (t) => {
  const either = oneOf({ email: Field.optional(String) }, { phone: String });
  t.throws(() => codec(either).toPlain({ phone: '555' }), /no earlier alternative would claim/);
});

test('a key that a schema or a guard requires rules a record out too', (t) => {
  let misses = 0;
  const isText = (value) => typeof value === 'string' || !++misses;
  for (const text of [Field.where(isText, 'a text'), z.any().refine(isText)]) {
    const list = [oneOf({ email: text }, { phone: text })];
    const rows = Array.from({ length: 50 }, () => ({ phone: '555' }));
    const { fromPlain, toPlain } = codec(list);
    misses = 0;
    same(t, [fromPlain(toPlain(rows)).value, typeWith({ list }).K(rows).list], [rows, rows]);
    t.ok(misses <= 3, `${misses} calls for the missing key: one each to read, write and construct`);
  }
  const first = oneOf({ email: z.string().optional() }, { phone: z.string() });
  same(t, codec(first).fromPlain({ phone: '555' }).value, {});
});
