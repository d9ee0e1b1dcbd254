// A codec reads what strangers send: no input makes it throw, hang, change a prototype or repeat a secret.
import { codec, Field, MaybeTR, Type } from 'es-typeclasses/prelude';
import fc from 'fast-check';
import * as v from 'valibot';
import { z } from 'zod';
import { snapshot, test } from '../support/index.mjs';
import { holds, mutationsOf } from '../support/properties.mjs';
import { described } from '../support/random-types.mjs';
import { boxOf } from '../support/stored.mjs';

const Tree = Type('Tree', [{ Leaf: {} }, { Node: { left: Field.self, right: Field.self } }]);
const Nested = Field.later(() => [Nested]);

const anything = fc.anything({
  key: fc.constantFrom('f0', 'f1', 'f2', 'other', 'kind', 'type', '__proto__', 'constructor', 'toString'),
  values: [
    fc.constantFrom('C0', 'C1', '1', '2024-01-01', 0, 1, 2, null, undefined, Symbol.iterator, Math.abs),
    fc.double(),
  ],
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
});

/** A value is one that can be written and read again. An issue has a path and a message. */
function isSound({ fromText, toPlain }, result) {
  if (result.isInvalid())
    return (
      result.errors.length > 0 &&
      result.errors.every(({ path, message }) => Array.isArray(path) && /^needs ./.test(message))
    );
  const text = JSON.stringify(toPlain(result.value));
  return JSON.stringify(toPlain(fromText(text).value)) === text;
}

test('any input gives a value or issues', (t) => {
  const prototypes = () => snapshot([Object, Array, Map].map(({ prototype }) => Reflect.ownKeys(prototype)));
  const before = prototypes();
  holds(t, 'any value', described, fc.array(anything, { minLength: 10 }), ({ description }, inputs) => {
    const each = codec(description);
    return inputs.every((input) => isSound(each, each.fromPlain(input)));
  });
  const damaged = described.chain(({ description, plain }) =>
    fc.tuple(
      fc.constant(codec(description)),
      fc.array(mutationsOf(fc.constant(JSON.stringify(plain))), { minLength: 10 }),
    ),
  );
  holds(t, 'a damaged text', damaged, ([each, texts]) => texts.every((text) => isSound(each, each.fromText(text))));
  t.equal(prototypes(), before);
});

test('only own keys are read, and __proto__ stays data', (t) => {
  const record = codec(Field.of(Object, Field.any)).fromText('{ "__proto__": { "admin": true } }').value;
  t.deepEqual([Object.keys(record), record.admin], [['__proto__'], undefined]);
  const T = boxOf(Field.optional(String));
  t.equal(codec(T).fromPlain(Object.create({ held: 'a' })).value.held, undefined);
  t.equal(codec(T).fromText('{ "__proto__": { "held": "a" } }').value.held, undefined);
  t.ok(
    codec(Tree)
      .fromPlain(Object.create({ type: 'Leaf' }))
      .isInvalid(),
  );
  t.deepEqual(Object.keys(codec(Tree, { tag: '__proto__' }).toPlain(Tree.Leaf)), ['__proto__']);
});

test('what throws when it is read is an issue', (t) => {
  const fail = () => {
    throw new Error('secret');
  };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const getter = Object.defineProperty({}, 'held', { get: fail });
  for (const input of [proxy, getter, { held: proxy }])
    t.match(codec([boxOf(String)]).fromPlain([input]).errors[0].message, /throws when it is read$/);
  t.ok(codec(String).fromText(proxy).isInvalid());
  for (const description of [Field.where(fail, 'fine'), z.any().refine(fail), v.custom(fail)])
    t.deepEqual(
      codec([description])
        .fromPlain([1, 2])
        .errors.map(({ path }) => path),
      [[0], [1]],
    );
});

test('nesting ends at 500 levels, and so does a cycle', (t) => {
  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
  const { fromText, fromPlain, toPlain } = codec(Nested);
  t.equal(JSON.stringify(toPlain(fromText(nested(500)).value)), nested(500));
  const cycle = { type: 'Node' };
  cycle.left = cycle;
  cycle.right = cycle;
  const ring = [];
  ring.push(ring, ring);
  const throughCodec = codec([Field.later(() => throughCodec)]);
  for (const { errors } of [
    fromText(nested(501)),
    fromPlain(ring),
    codec(Tree).fromPlain(cycle),
    throughCodec.fromPlain(ring),
  ])
    t.deepEqual(
      errors.map(({ path, message }) => [path.length, message.split(',')[0]]),
      [[500, 'needs nesting no deeper than 500']],
    );
  t.ok(fromText(nested(1e5)).isInvalid());
});

test('the 1,000th issue ends a reading', (t) => {
  const holes = Object.assign([], { length: 2 ** 32 - 1 });
  for (const [description, input] of [
    [[String], Array(5000).fill(1)],
    [[Field.of(MaybeTR, String)], holes],
    [z.array(z.string()), Array(5000).fill(1)],
  ])
    t.equal(codec(description).fromPlain(input).errors.length, 1000);
});

test('input that shares its parts is read in time', (t) => {
  const doubled = (leaf) =>
    Array.from({ length: 200 }).reduce((tree) => ({ type: 'Node', left: tree, right: tree }), leaf);
  t.ok(codec(Tree).fromPlain(doubled('Leaf')).isValid());
  t.equal(codec(Tree).fromPlain(doubled('Twig')).errors.length, 1000);
});

test('no message repeats the input', (t) => {
  const descriptions = [
    Number,
    BigInt,
    Date,
    Tree,
    [Boolean],
    Field.where(() => false, 'fine'),
    v.number(),
    v.picklist(['a']),
    z.boolean(),
  ];
  const inputs = [
    'hunter2',
    'a "hunter2"\n',
    ['hunter2'],
    { type: 'hunter2' },
    { constructor: { name: 'hunter2' } },
    { [Symbol.toStringTag]: 'hunter2' },
  ];
  const messages = descriptions.flatMap((description) =>
    inputs.flatMap((input) =>
      codec(description)
        .fromPlain(input)
        .errors.map(({ message }) => message),
    ),
  );
  t.deepEqual(
    messages.filter((message) => message.includes('hunter2')),
    [],
  );
  t.doesNotMatch(codec(v.string()).fromPlain(4321).errors[0].message, /4321/);
});
