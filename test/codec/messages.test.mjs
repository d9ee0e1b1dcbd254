import { attempt, codec, Field, Just, MaybeTR, Rational, Type } from 'es-typeclasses/prelude';
import * as v from 'valibot';
import { z } from 'zod';
import { test, throws } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';
import { boxOf } from '../support/stored.mjs';

const saying = (message) => z.any().refine(() => false, message);

test("a schema's message stands, but for the value at its own path", (t) => {
  for (const [schema, input, message] of [
    [z.number().positive('Quantity must be more than 0'), 0, 'Quantity must be more than 0'],
    [z.email('Enter a valid email'), 'email', 'Enter a valid email'],
    [v.number(), 'hunter2', 'Invalid type: Expected number but received "…"'],
    [v.pipe(v.string(), v.trim(), v.email()), '  hunter2 ', 'Invalid email: Received "…"'],
    [v.pipe(v.string(), v.trimEnd(), v.toUpperCase(), v.email()), ' straße\n', 'Invalid email: Received "…"'],
    [v.pipe(v.string(), v.trim(), v.email()), `${' '.repeat(999)}hunter2`, 'Invalid email: Received "…"'],
    [saying('\'Hunter2\' or `HUNTER2`, İ "hunter2"!'), 'hunter2', '\'…\' or `…`, İ "…"!'],
    [v.pipe(v.string(), v.trimStart(), v.email()), ' hunter2 ', 'Invalid email: Received "…"'],
    [v.pipe(v.string(), v.toLowerCase(), v.email()), 'İzmir', 'Invalid email: Received "…"'],
    [saying(String.raw`not "a\"b"`), 'a"b', 'not "…"'],
    [saying('not ""'), '', 'not ""'],
    [v.string(), -4321.5, 'Invalid type: Expected string but received …'],
    [v.string(), 4321n, 'Invalid type: Expected string but received …'],
    [saying('at most 999'), 999, 'at most 999'],
    [saying('from 10000 to 1000.5, not 1000.'), 1000, 'from 10000 to 1000.5, not ….'],
    [saying('no "name" here'), { key: 'name' }, 'no "name" here'],
  ]) {
    t.deepEqual(issuesOf(schema, input), [`: ${message}`]);
  }
  t.deepEqual(issuesOf(v.object({ pin: v.string() }), { pin: 4321 }), [
    'pin: Invalid type: Expected string but received …',
  ]);
});

test('a large body that a schema refuses is not searched', (t) => {
  let reads = 0;
  const body = Object.defineProperty({}, 'part', { enumerable: true, get: () => ++reads });
  t.deepEqual(issuesOf(saying('no'), body), [': no']);
  t.equal(reads, 0);
});

test('a message names the type that came only if the type is wrong', (t) => {
  for (const [description, input, message] of [
    [Field.where([Number], (xs) => xs.length > 0, 'a non-empty array'), [], 'a non-empty array'],
    [Number, NaN, 'a finite Number'],
    [Number, '1', 'a finite Number, got String'],
    [BigInt, '1.5', 'a text of up to 10,000 digits, or a safe whole Number'],
    [BigInt, true, 'a text of up to 10,000 digits, or a safe whole Number, got Boolean'],
    [Date, 'soon', 'an ISO 8601 date that exists, with an offset if it has a time'],
    [Date, 0, 'an ISO 8601 date that exists, with an offset if it has a time, got Number'],
    [[Number, Number], [1], 'an Array of exactly 2 elements'],
    [[Number, Number], {}, 'an Array of exactly 2 elements, got Object'],
    [Field.of(Set, Number), {}, 'an Array, got Object'],
    [Field.of(Map, Number), new Map([[1, 1]]), 'keys that are strings'],
  ]) {
    t.deepEqual(issuesOf(description, input), [`: needs ${message}`]);
  }
});

test('what is thrown is the cause of the issue, and is not enumerable', (t) => {
  const error = new RangeError('secret');
  const fail = () => {
    throw error;
  };
  for (const description of [
    Field.where(Number, fail, 'fine'),
    Field.stored(Number, { as: Number, read: fail }),
    v.custom(fail),
  ]) {
    const [issue] = codec(description).fromPlain(1).errors;
    t.equal(issue.cause, error);
    t.deepEqual(Object.keys(issue), ['path', 'message']);
    t.doesNotMatch(issue.message, /secret/);
  }
  t.equal(attempt(() => codec(Field.where(Number, fail, 'fine')).toPlain(1)).value.cause, error);
});

test('the exact form is an issue that says what it is', (t) => {
  const fields = { theme: Field.default(String, () => 'light') };
  const Prefs = Type('Prefs', [{ Prefs: fields }]);
  const Two = Type('Two', [{ Prefs: fields }, { Unknown: {} }]);
  const text = JSON.stringify(Prefs.Prefs('dark'));
  const codecs = [Prefs, fields, Two, Field.oneOf(Prefs, fields), Field.of(MaybeTR, String)].map((each) => codec(each));
  for (const { fromText } of [...codecs, codec(Two, { otherwise: 'Unknown' })]) {
    const [{ path, message }, ...others] = fromText(text).errors;
    t.deepEqual([path, others], [[], []]);
    t.match(message, /got the exact form, .* toPlain, or open it with reviver$/);
  }
  t.ok(
    codec(Field.any)
      .fromText(JSON.stringify(Just(1)))
      .isValid(),
  );
  t.ok(codec(Prefs).fromPlain({ '$es-typeclasses': 1, theme: 'dark' }).isValid());
  const envelope = codec({ '$es-typeclasses': Number }).fromText(text);
  t.deepEqual(envelope.value, { '$es-typeclasses': 1 }, 'a description may ask for the exact form itself');
});

test('what is no description is named, with the cause', (t) => {
  for (const [description, message] of [
    [7, 'codec needs a description, got Number 7. A value stands for itself only in Field.oneOf'],
    [undefined, 'codec needs a description, got undefined'],
    [{ a: { b: [] } }, 'codec needs a description of b of a, got Array. An empty one describes nothing'],
    [Field.lazy(Number), 'codec needs a description that is not lazy, got Object. Only a whole field can be lazy'],
    [boxOf(Rational), 'codec has no plain form for Rational, in the field held of Box. Field.stored can give it one'],
  ]) {
    throws(t, () => codec(description), TypeError, message);
  }
});

test("a schema's issue inside a Set or a Map has a path of keys, and hides the value", (t) => {
  const tags = v.pipe(
    v.array(v.unknown()),
    v.transform((all) => new Set(all)),
    v.set(v.object({ n: v.number() })),
  );
  const [{ path, message }] = codec({ tags }).fromPlain({ tags: [{ n: 1 }, { n: 'secret' }] }).errors;
  t.deepEqual([path, message.includes('secret')], [['tags', 1, 'n'], false]);
  const table = v.map(v.unknown(), v.number());
  t.deepEqual(
    codec(table)
      .fromPlain(
        new Map([
          ['a', 'x'],
          [null, 'y'],
        ]),
      )
      .errors.map((issue) => issue.path),
    [['a'], [1]],
  );
  const { Box } = Type('Box', [{ Box: { held: v.set(v.number()) } }]);
  t.match(attempt(() => Box(new Set([1, 'a']))).value.message, /in its field held\[1\], got String "a"$/);
});
