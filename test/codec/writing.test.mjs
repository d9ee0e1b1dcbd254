// `toPlain` writes only what reads back equal.
import { attempt, codec, Field, parseRational, Rational, Type, Valid } from 'es-typeclasses/prelude';
import { z } from 'zod';
import { same, test, throws } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';
import { boxOf, comingBack } from '../support/stored.mjs';

const positive = Field.where(Number, (n) => n > 0, 'a positive number');

class Holder {
  method = () => this;
  constructor(held) {
    this.held = held;
  }
}

class Hidden {
  #n;
  constructor(n) {
    this.#n = n;
  }
  get n() {
    return this.#n;
  }
}

const entriesToMap = (record) => new Map(Object.entries(record));

test('with no write, what would not read back is refused, and the advice works', (t) => {
  for (const [description, options, value, write, plain] of [
    [Number, { as: Number, read: (euros) => euros * 100 }, 150, (cents) => cents / 100, 1.5],
    [Date, { as: Number, read: (s) => new Date(s * 1000) }, new Date(5000), (date) => date / 1000, 5],
    [Set, { as: [String], read: (xs) => new Set(xs) }, new Set(['a']), (set) => [...set], ['a']],
    [Map, { as: Field.of(Object, Number), read: entriesToMap }, new Map([['tea', 2]]), Object.fromEntries, { tea: 2 }],
    [Rational, { as: String, read: (x) => parseRational(x).orThrow() }, Rational(1n)(3n), (r) => r.toFraction(), '1/3'],
  ]) {
    const refusing = codec([Field.stored(description, options)]);
    throws(t, () => refusing.toPlain([value]), TypeError, /^toPlain needs .* at \[0\].*Give its Field\.stored a write/);
    const stored = Field.stored(description, { ...options, write });
    same(t, [codec(stored).toPlain(value), codec(stored).fromPlain(plain)], [plain, Valid(value)]);
    const T = boxOf(stored);
    same(t, JSON.parse(JSON.stringify(T.Box(value))).fields.held, plain);
    for (const back of comingBack(T.Box(value), T)) same(t, back().held, value);
  }
  throws(t, () => Field.stored(Date, { as: Number, write: Number }), TypeError, /needs a read to undo its write/);
});

test('nothing inside an instance is lost', (t) => {
  const read = ({ held }) => new Holder(held);
  for (const as of [Field.any, Field.of(Object, Field.any), { held: Field.any }, boxOf(Field.any), z.any()]) {
    const { toPlain } = codec(Field.stored(Holder, { as, read }));
    for (const held of [new Map([['a', 1]]), new Set([1]), Infinity])
      throws(
        t,
        () => toPlain(new Holder([held])),
        TypeError,
        /^toPlain needs a value that JSON can hold at \.held\[0\]/,
      );
    for (const held of [new Date(0), 1n, new Holder(1)])
      throws(t, () => toPlain(new Holder(held)), TypeError, /^toPlain needs/);
    same(t, toPlain(new Holder([1])), { held: [1] });
  }
});

test('an instance that shows nothing is written only by write', (t) => {
  const hidden = (options) => codec(Field.stored(Hidden, options)).toPlain(new Hidden(2));
  throws(t, () => hidden({ as: Field.any, read: ({ n }) => new Hidden(n) }), TypeError, /reads back equal/);
  t.equal(hidden({ as: Number, read: (n) => new Hidden(n), write: ({ n }) => n }), 2);
  throws(t, () => hidden({ as: Number, read: (n) => new Hidden(-n), write: ({ n }) => n }), TypeError, /does not undo/);
});

test('a write that fails, or that loses something, is named', (t) => {
  const error = new Error('no');
  const writing = (write) => () =>
    codec([Field.stored(Date, { as: Number, read: (n) => new Date(n), write })]).toPlain([new Date(5)]);
  throws(
    t,
    writing(() => 4),
    TypeError,
    /^toPlain needs a value that reads back equal at \[0\]\. Its read does not undo/,
  );
  throws(
    t,
    writing(() => 'a'),
    TypeError,
    /Number at \[0\], got String "a"\. That is what its write gave$/,
  );
  t.equal(
    attempt(
      writing(() => {
        throw error;
      }),
    ).value.cause,
    error,
  );
});

test("what read gives must pass the field's description, and so must what is written", (t) => {
  const stored = Field.stored(positive, { as: String, read: Number, write: String });
  t.deepEqual(issuesOf([stored], ['-5', 'abc', '5']), ['0: needs a positive number', '1: needs a positive number']);
  const nested = Field.stored({ ns: [positive] }, { as: Number, read: (n) => ({ ns: [n], extra: 1 }) });
  t.deepEqual(issuesOf(nested, 0), [': needs a positive number inside what it is read as']);
  same(t, codec(nested).fromPlain(1), Valid({ ns: [1] }));
  t.equal(issuesOf(Field.stored(z.string().transform(Number), { as: Number }), 1), undefined, 'but for its schemas');
  for (const description of [positive, stored])
    throws(t, () => codec([description]).toPlain([-1]), TypeError, /^toPlain needs a positive number at \[0\]/);
});

test('any other value that would come back changed is refused', (t) => {
  for (const [description, value, needs] of [
    [{ a: Number }, { a: 1, b: 2 }, 'a record of only the described keys. Describe its key b'],
    [{ a: Field.default(Number, () => 1) }, {}, 'a value that would not read back as left out at .a'],
    [{ held: Number }, new Holder(1), 'a plain record, got Holder'],
    [Field.of(Object, Number), { [Symbol.iterator]: 1 }, 'a plain record whose keys are strings'],
    [Field.of(Object, Number), new Holder(1), 'a plain record whose keys are strings, got Holder'],
    [Field.of(Map, Number), { a: 1 }, 'a Map whose keys are strings, got Object'],
    [Field.of(Set, Number), [1], 'a Set, got Array'],
    [[Number, Number], [1, 2, 3], 'an Array of exactly 2 elements'],
    [
      Field.optional(Field.stored(Number, { as: Field.oneOf(null), read: () => 0, write: () => null })),
      0,
      'a value that would not',
    ],
  ]) {
    const { message } = attempt(() => codec(description).toPlain(value)).value;
    t.ok(message.startsWith(`toPlain needs ${needs}`), message);
  }
  same(t, codec({ a: Field.optional(Number) }).toPlain({ a: undefined, b: undefined }), {});
  same(t, codec([Field.any]).toPlain([undefined]), [null]);
  same(
    t,
    codec(Type('T', [{ T: ['a'] }]))
      .fromPlain({})
      .isValid(),
    true,
  );
});

test('a value with no Eq must read back with its constructor, its toJSON and its members', (t) => {
  const Light = Type('Light', [{ On: {} }, { Off: {} }]);
  const writing = (description, read, value) =>
    attempt(() => codec(Field.stored(description, { as: Number, read, write: () => 0 })).toPlain(value));
  class Told extends Hidden {
    toJSON() {
      return this.n;
    }
  }
  const holders = (...ns) => new Set(ns.map((n) => new Holder(n)));
  for (const [description, read, alike, other] of [
    [Light, () => Light.On, Light.On, Light.Off],
    [Told, () => new Told(1), new Told(1), new Told(2)],
    [Set, () => holders(1, 2), holders(2, 1), holders(1, 3)],
  ]) {
    t.equal(writing(description, read, alike).value, 0);
    t.match(writing(description, read, other).value.message, /^toPlain needs a value that reads back equal/);
  }
});

test('what a read gives is checked once, however many reads it then passes through', (t) => {
  let tests = 0;
  const fields = { on: Field.where(Boolean, () => ++tests, 'counted'), next: Field.optional(Field.later(() => Link)) };
  const Link = Field.stored(fields, { as: fields, read: (link) => link });
  const chain = Array.from({ length: 99 }).reduce((next) => ({ on: true, next }), { on: true });
  same(t, codec(Link).fromPlain(chain), Valid(chain));
  t.ok(tests <= 400, `${tests} tests`);
});
