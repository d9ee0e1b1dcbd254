// The limits that docs/codecs.md states, each with its way round.
import { codec, Eq, Field, Type } from 'es-typeclasses/prelude';
import { same, test, throws } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';

test('snake_case keeps a digit in its word, and splits before the last capital of a run', (t) => {
  const options = { keys: 'snake_case' };
  same(t, codec({ line1: String, userIDs: Number }, options).toPlain({ line1: 'a', userIDs: 1 }), {
    line1: 'a',
    user_i_ds: 1,
  });
  const ids = Field.optional(Number);
  const input = { user_ids: 1 };
  same(t, codec({ userIDs: ids }, options).fromPlain(input).value, {}, 'an optional field is silently missing');
  t.match(issuesOf({ userIDs: ids }, input, { ...options, rejectUnknownKeys: true })[0], /^user_ids: /);
  same(t, codec({ userIDs: Field.key('user_ids', ids) }, options).fromPlain(input).value, { userIDs: 1 });
});

test('alwaysTag writes a bare name for a type with no fields', (t) => {
  const PingTR = Type('Ping', [{ Ping: {} }]);
  t.equal(codec(PingTR, { alwaysTag: true }).toPlain(PingTR.Ping), 'Ping');
  same(t, codec({ type: Field.oneOf('Ping') }).toPlain({ type: 'Ping' }), { type: 'Ping' });
});

test('a tuple has no optional tail', (t) => {
  t.deepEqual(issuesOf([Number, Number, Field.optional(Number)], [1, 2]), [': needs an Array of exactly 3 elements']);
  const { fromPlain, toPlain } = codec(Field.oneOf([Number, Number], [Number, Number, Number]));
  for (const point of [
    [1, 2],
    [1, 2, 3],
  ])
    same(t, fromPlain(toPlain(point)).value, point);
});

test('a Date that is not described comes back as a string', (t) => {
  const at = new Date(0);
  function backThrough(description, value) {
    const { fromText, toPlain } = codec(description);
    return fromText(JSON.stringify(toPlain(value))).value.at;
  }
  const NamedTR = Type('Named', [{ Named: ['at'] }]);
  for (const field of [Field.any, Field.where(Boolean, 'anything')])
    t.equal(backThrough({ at: field }, { at }), at.toISOString());
  t.equal(backThrough(NamedTR, NamedTR.Named(at)), at.toISOString());
  same(t, backThrough({ at: Date }, { at }), at);
});

test('a class with only private fields is checked for reading back once it has an Eq', (t) => {
  class Weight {
    #grams;

    constructor(grams) {
      this.#grams = grams;
    }

    get grams() {
      return this.#grams;
    }
  }
  const { toPlain } = codec(
    Field.stored(Weight, { as: Number, read: (n) => new Weight(n), write: ({ grams }) => Math.floor(grams) }),
  );
  t.equal(toPlain(new Weight(1.5)), 1, 'the loss goes unnoticed');
  Eq(Weight)({
    equals(other) {
      return this.grams === other.grams;
    },
  });
  throws(t, () => toPlain(new Weight(1.5)), TypeError, /^toPlain needs a value that reads back equal/);
});
