// Which alternatives are tried, and what is said when none will do.
import {
  attempt,
  codec,
  decode,
  derive,
  encode,
  Eq,
  EitherTR,
  Field,
  Just,
  Ord,
  Right,
  Type,
} from 'es-typeclasses/prelude';
import { compare } from 'es-typeclasses/pure';
import { z } from 'zod';
import { same, test, throws } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';
import { reopened, typeWith } from '../support/one-constructor.mjs';
import { boxOf } from '../support/stored.mjs';

const { oneOf } = Field;

const messageOf = (action) =>
  attempt(action).either(
    ({ message }) => message,
    () => 'no error',
  );

/** The messages of the constructor, the reader and the writer. */
const messagesFor = (description, value) => [
  messageOf(() => boxOf(description).Box(value)),
  issuesOf(description, value).join(),
  messageOf(() => codec(description).toPlain(value)),
];

test('a constructor, a reader and a writer say where each close alternative failed', (t) => {
  const versioned = (kind, v) => ({ kind: oneOf(kind), v: oneOf(v) });
  const even = Field.where(Number, (n) => n % 2 === 0, 'an even number');
  const large = Field.where(Number, (n) => n > 9, 'a large number');
  for (const [description, value, pattern] of [
    [oneOf([Number], [String]), [1, 'a'], /Number at \[1\] or .*String at \[0\]/],
    [oneOf({ id: Number }, { id: String }), { id: true }, /Number at \.id or .*String at \.id/],
    [oneOf(null, [[Number]], [[String]]), [[1], ['a']], /Number at \[1\]\[0\] or .*String at \[0\]\[0\]/],
    [oneOf([Number, Number], [String, String]), [1, 'a'], /Number at \[1\] or .*String at \[0\]/],
    [oneOf(even, large, null), 3, /needs an even number or a large number(?! or)/],
    [oneOf(even, null), 3, /needs an even number(?! or)/],
    [
      oneOf({ a: oneOf({ b: Number }, { b: [Number] }) }, { c: Date }),
      { a: { b: [true] } },
      /at \.a\.b\[0\] or .* at \.c/,
    ],
    [oneOf(versioned('a', 1), versioned('b', 1)), { kind: 'a', v: 2 }, /whose v is 1 or .*whose kind is "b"/],
    [oneOf([oneOf('x'), Number], null), ['y', 1], /"x".* or null/],
  ]) {
    for (const message of messagesFor(description, value)) t.match(message, pattern);
  }
});

test('that message has a bounded length, and a reader keeps the keys of the input out of it', (t) => {
  const long = (i) => ({ [`${i}`.padStart(200, 'k')]: Field.where(Number, () => false, 'x'.repeat(500)) });
  const many = oneOf(...Array.from({ length: 250 }, (_, i) => long(i)));
  for (const message of messagesFor(many, {}))
    t.ok(message.length < 900 && /246 more/.test(message), message.slice(-70));
  const tables = oneOf(Field.of(Object, { n: Number }), Field.of(Object, { n: String }));
  t.deepEqual(issuesOf(tables, { secret: { n: true } }), [': needs a finite Number at .*.n or a String at .*.n']);
});

test('an alternative that a type or a literal rules out is never tried', (t) => {
  let tests = 0;
  const counted = Field.where(Field.any, () => ++tests, 'counted');
  const types = Array.from({ length: 50 }, (_, i) =>
    derive(Type(`T${i}`, [{ [`T${i}`]: { counted, kind: oneOf(`t${i}`) } }]), Eq, Ord),
  );
  const records = types.flatMap((_, kind) =>
    [1, 2].map((v) => Field.later(() => ({ counted, kind: oneOf(kind), v: oneOf(v) }))),
  );
  const description = oneOf([counted], ...types, ...records, null);
  const T = typeWith({ held: description });
  for (const held of [{ counted: 1, kind: 49, v: 2 }, types[49].T49(1)('t49')]) {
    const value = T.K(held);
    const plain = codec(description).toPlain(held);
    for (const [name, run] of Object.entries({
      constructing: () => T.K(held),
      comparing: () => compare(value, value),
      storing: () => reopened(value, T),
      reading: () => codec(description).fromPlain(plain).orThrow(),
      writing: () => codec(description).toPlain(held),
    })) {
      tests = 0;
      run();
      t.ok(tests <= 2, `${name}: ${tests} tests`);
    }
  }
});

test('a Field.later among the alternatives need not be defined until a value gets as far', (t) => {
  const { Box } = boxOf(
    oneOf(
      null,
      Field.later(() => Later),
    ),
  );
  t.equal(Box(null).held, null);
  throws(t, () => Box(1), ReferenceError, /Later/);
  const Later = Number;
  t.equal(Box(1).held, 1);
});

test('an instance that is stored as a literal of an earlier alternative comes back as itself', (t) => {
  const url = Field.stored(URL, { as: String, read: (text) => new URL(text) });
  const T = boxOf(oneOf(oneOf('about:blank'), url));
  t.ok(reopened(T.Box(new URL('about:blank')), T).held instanceof URL);
});

test('a whole number that a Number would round goes to a BigInt alternative', (t) => {
  const big = '9007199254740993';
  const ids = (...types) => oneOf(...types.map((id) => ({ id })));
  for (const [description, text, expected] of [
    [oneOf(Number, BigInt), big, BigInt(big)],
    [oneOf(Number, BigInt), `-1${'0'.repeat(21)}`, -(10n ** 21n)],
    [oneOf(Number, BigInt), '9007199254740992', 2 ** 53],
    [oneOf(Number, BigInt), '1e21', 1e21],
    [oneOf(Number, BigInt), `${big}.0`, 2 ** 53],
    [oneOf(Number, Field.any), big, 2 ** 53],
    [oneOf(z.number(), BigInt), big, BigInt(big)],
    [oneOf(oneOf(null, Number), Field.optional(BigInt)), big, BigInt(big)],
    [oneOf([Number], [BigInt]), `[1, ${big}]`, [1n, BigInt(big)]],
    [ids(Number, String, BigInt), `{ "id": ${big} }`, { id: BigInt(big) }],
    [oneOf({ a: Number }, { id: BigInt }), `{ "a": 1, "id": ${big} }`, { a: 1 }],
    [oneOf({ id: Number }, { a: Number }), `{ "a": 1, "id": ${big} }`, { id: 2 ** 53 }],
  ]) {
    same(t, codec(description).fromText(text).value, expected);
  }
  const shared = { id: Number };
  const inner = oneOf({ a: shared, b: String }, { a: shared }, { a: { id: BigInt } });
  same(t, codec(inner).fromText(`{ "a": { "id": ${big} } }`).value, { a: { id: BigInt(big) } }, 'through the cache');
  throws(t, () => codec(oneOf(BigInt, Number)).toPlain(1e20), TypeError, /would claim.* Put its alternative first$/);
  throws(t, () => codec(ids(BigInt, Number)).toPlain({ id: 1e20 }), TypeError, /would claim/);
  for (const [description, value] of [
    [oneOf(Number, BigInt), 1e20],
    [oneOf(BigInt, Number), 1e21],
  ]) {
    const { fromText, toPlain } = codec(description);
    t.equal(fromText(JSON.stringify(toPlain(value))).value, value);
  }
});

test('a data value with no description is refused, and the advice works', (t) => {
  const { Named } = Type('Named', [{ Named: ['part'] }]);
  const NamedTR = Type('Named', [{ Named: ['part'] }]);
  for (const [description, value, path] of [
    [{ items: [Field.element] }, { items: [1, Just(1)] }, '.items[1]'],
    [NamedTR, NamedTR.Named({ deep: [Named(1)] }), '.part.deep[0]'],
    [EitherTR, Right(Just(1)), '.value'],
  ]) {
    const message = messageOf(() => codec(description).toPlain(value));
    t.ok(
      message.startsWith(`toPlain needs a description of each data value at ${path}, got`) &&
        /with a function/.test(message),
      message,
    );
  }
  const pageOf = (item) => ({ items: [item] });
  const pages = codec(pageOf(NamedTR));
  const page = { items: [NamedTR.Named(1)] };
  same(t, pages.fromPlain(pages.toPlain(page)).value, page);
  same(t, decode(encode(page), NamedTR), page, 'the exact form needs none');
});
