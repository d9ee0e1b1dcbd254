// The exact form of a field with `write`, and of alternatives.
import { read } from 'es-typeclasses/parser';
import { attempt, codec, construct, decode, encode, Field, Just, MaybeTR, Nothing, Type } from 'es-typeclasses/prelude';
import { z } from 'zod';
import { same, test, throws } from '../support/index.mjs';
import { boxOf, comingBack } from '../support/stored.mjs';

const options = { as: Number, read: (s) => new Date(s * 1000), write: (date) => Math.floor(date / 1000) };
const seconds = Field.stored(Date, options);
const link = Field.stored(URL, { as: String, read: (text) => new URL(text) });
const date = new Date(5000);

/** What a version of the type with no checks wrote, read by one with the description. */
const opened = (description, stored) => decode(encode(boxOf(Field.any).Box(stored)), boxOf(description)).held;

function storesAs(t, description, value, form) {
  const T = boxOf(description);
  const box = T.Box(value);
  same(t, encode(box).fields.held, encode(form));
  for (const back of comingBack(box, T)) same(t, back(), box);
}

test('a value is stored as write gives it, wherever it stands', (t) => {
  storesAs(t, [[seconds, String]], [[date, 'a']], [[5, 'a']]);
  storesAs(t, { at: Field.key('when', Field.optional(seconds)) }, { at: date }, { at: 5 });
  storesAs(
    t,
    [
      Field.of(
        MaybeTR,
        Field.later(() => seconds),
      ),
    ],
    [Just(date), Nothing],
    [Just(5), Nothing],
  );
  storesAs(
    t,
    Field.of(
      Map,
      Field.default(seconds, () => date),
    ),
    new Map([[1, date]]),
    new Map([[1, 5]]),
  );
  storesAs(t, Field.of(Set, seconds), new Set([date]), new Set([5]));
  storesAs(t, codec(Field.where(seconds, (x) => x instanceof Date, 'a Date')), date, 5);
  storesAs(t, Field.stored(Field.optional(Date), options), undefined, undefined);
  storesAs(t, Field.stored({ at: Date }, { as: { at: seconds } }), { at: date }, { at: 5 });
  for (const description of [Field.lazy(seconds), Field.stored(Field.lazy(Date), options)]) {
    const T = boxOf(description);
    t.equal(encode(T.Box(() => date)).fields.held, 5);
    for (const back of comingBack(
      T.Box(() => date),
      T,
    ))
      same(t, back().held, date);
  }
});

test('what write would lose is stored whole, and JSON.stringify does not throw', (t) => {
  const late = new Date(5500);
  storesAs(t, seconds, late, { $unwritten: late });
  storesAs(t, Field.stored(Date, { ...options, write: () => JSON.parse('') }), date, { $unwritten: date });
  storesAs(t, Field.stored(Date, { ...options, write: String }), date, { $unwritten: date });
  const mark = { $unwritten: 1 };
  storesAs(t, Field.stored(Field.any, { as: Field.any, read: (x) => x, write: (x) => x }), mark, { $unwritten: mark });
  storesAs(t, Field.of(Set, seconds), new Set([date, new Date(date)]), [5, 5]);
  const changed = Object.assign(boxOf([seconds]).Box([]), { held: 'assigned' });
  t.equal(encode(changed).fields.held, 'assigned');
});

test('with write, what is read is checked', (t) => {
  const positive = Field.where(Number, (n) => n > 0, 'a positive number');
  const text = { as: String, read: Number };
  throws(
    t,
    () => opened(Field.stored(positive, { ...text, write: String }), '-5'),
    TypeError,
    /needs a positive number/,
  );
  throws(t, () => opened(seconds, { $unwritten: 5 }), TypeError, /type Date .* did not undo its write$/);
  t.match(read('Box(5)', boxOf(seconds)).value.message, /needs a value of type Date/);
  t.equal(opened(Field.stored(positive, text), '-5'), -5, 'with none, stored data opens as it did');
  t.equal(opened(Field.stored(Number, { as: Number, read: (n) => n * 100 }), 150), 15_000);
});

test('an alternative is marked only if an earlier one would claim it', (t) => {
  const { oneOf } = Field;
  storesAs(t, [oneOf('a', String, { n: Number }, seconds)], ['a', 'b', { n: 1 }, date], ['a', 'b', { n: 1 }, 5]);
  storesAs(t, [oneOf(seconds, Number)], [date, 5], [5, { $alternative: [1, 5] }]);
  storesAs(t, oneOf(z.string(), seconds), date, 5);
  storesAs(
    t,
    oneOf({ a: Number }, { a: Field.default(Number, () => 0), b: String }),
    { b: '' },
    { $alternative: [1, { a: 0, b: '' }] },
  );
  storesAs(t, oneOf(Field.any), { $alternative: [0, 1] }, { $alternative: [0, { $alternative: [0, 1] }] });
  storesAs(t, oneOf(Boolean, z.string().transform(Number)), '5', 5);
  const T = boxOf([oneOf(String, link)]);
  same(
    t,
    decode(encode(T.Box(['a:b', new URL('a:b')])), T).held.map((x) => typeof x),
    ['string', 'object'],
  );
  same(t, opened(oneOf(Boolean, seconds, String), { $alternative: [0, 5] }), date, 'the description may have changed');
  throws(t, () => opened(oneOf('a', 'b'), 'c'), TypeError, 'Box needs "a" or "b" in its field held, got String "c"');
});

test('a stored record may lack a key that may be left out', (t) => {
  const added = {
    id: Number,
    a: Field.default(Number, () => 1),
    b: z.string().default('2').transform(Number),
    c: Field.optional(link),
  };
  same(t, opened(added, { id: 0, gone: 1 }), { id: 0, a: 1, b: 2 });
  throws(t, () => opened(added, {}), TypeError, /in its field held\.id, got undefined$/);
});

test('a codec as a field holds what its description does', (t) => {
  const links = boxOf(codec([link]));
  const urls = codec([link]).fromPlain(['a:b']).orThrow();
  t.equal(links.Box(urls).held[0], urls[0]);
  t.equal(links.Box(['a:b']).held[0].href, 'a:b', 'and takes its plain form');
  t.equal(decode(encode(links.Box(urls)), links).held[0].href, 'a:b');
  throws(
    t,
    () => links.Box([urls[0], 5]),
    TypeError,
    /^Box needs a value of type URL in its field held\[1\], got Number 5$/,
  );
  const C = Type('C', [{ A: { n: Number } }, { B: {} }]);
  const T = boxOf(codec(C, { tag: 'kind' }));
  for (const back of comingBack(T.Box(C.A(1)), T).slice(0, 2)) same(t, back().held, C.A(1));
  throws(t, () => T.Box({ kind: 'A' }), TypeError, /\(needs a finite Number, got undefined\) in its field held\.n/);
});

test('an earlier alternative claims what its default would fill in, or its test would see after a read', (t) => {
  const { oneOf } = Field;
  const late = Field.where(seconds, (at) => at.getTime() > 9000, 'late');
  storesAs(t, oneOf(late, Number), 10, { $alternative: [1, 10] });
  const filled = { n: Field.key('m', Number), a: Field.default(seconds, () => date) };
  const trimmed = { n: Field.key('m', z.string().trim()) };
  for (const [earlier, later, plain] of [
    [filled, { n: Number }, { n: 1 }],
    [trimmed, { n: String }, { n: ' a' }],
  ]) {
    const T = boxOf(oneOf(earlier, later));
    const box = codec(T).fromPlain({ held: plain }).orThrow();
    same(t, encode(box).fields.held, encode({ $alternative: [1, plain] }));
    same(t, decode(encode(box), T).held, plain);
  }
});

test('alternatives inside alternatives are each marked for themselves', (t) => {
  const inner = Field.oneOf({ at: seconds }, { at: Number });
  storesAs(t, Field.oneOf(Boolean, [inner]), [{ at: date }, { at: 5 }], [{ at: 5 }, { $alternative: [1, { at: 5 }] }]);
  const heldButNotClaimed = Field.oneOf([Field.oneOf(seconds), seconds], [Date, Number]);
  storesAs(t, heldButNotClaimed, [date, 5], [date, 5]);
});

test('a codec as a field may be left out if its plain form may, and keeps the cause of a failure', (t) => {
  const count = codec(Field.stored(Number, { as: Field.optional(String), read: (text = '') => text.length }));
  same(t, opened({ count }, {}), { count: 0 });
  same(t, construct(boxOf(count).Box, {}).held, 0);
  const error = attempt(() => boxOf(codec(link)).Box('no URL')).value;
  t.match(error.message, /^Box needs a value of type URL/);
  t.ok(error.cause, 'the issues of the plain form');
});

test('writing runs no default, which may count or draw an id', (t) => {
  let id = 0;
  const T = boxOf(Field.oneOf({ id: Field.default(Number, () => ++id), at: seconds }, { at: Number }));
  const box = T.Box({ at: 5 });
  const before = id;
  same(t, encode(box).fields.held, encode({ $alternative: [1, { at: 5 }] }));
  t.equal(id, before);
});
