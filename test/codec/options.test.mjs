import { codec, Field, Just, MaybeTR, Nothing, Pair, PairTR, Type, Valid } from 'es-typeclasses/prelude';
import { same, test, throws } from '../support/index.mjs';
import { issuesOf } from '../support/issues.mjs';

/** The value and the plain form give each other. */
function agree(t, { fromPlain, toPlain }, value, plain) {
  same(t, toPlain(value), plain);
  same(t, fromPlain(plain), Valid(value));
}

test('keys gives each field its key, and Field.key wins', (t) => {
  const names = {
    htmlURL: 'html_url',
    parseHTMLText: 'parse_html_text',
    sha256Sum: 'sha256_sum',
    a_b: 'a_b',
    ID: 'id',
  };
  for (const [name, key] of Object.entries(names))
    agree(t, codec({ [name]: Number }, { keys: 'snake_case' }), { [name]: 1 }, { [key]: 1 });
  const T = Type('T', [
    { OneThing: { byName: Field.of(Object, { innerKey: Number }), myName: Field.key('myKey', String) } },
    { Other: ['plainField'] },
  ]);
  const things = codec([T], { keys: 'snake_case', tag: 'myTag' });
  agree(
    t,
    things,
    [T.OneThing({ aB: { innerKey: 1 } })('x'), T.Other(2)],
    [
      { myTag: 'OneThing', by_name: { aB: { inner_key: 1 } }, myKey: 'x' },
      { myTag: 'Other', plain_field: 2 },
    ],
  );
  t.deepEqual(
    things.fromPlain([{ myTag: 'OneThing' }]).errors.map(({ path }) => path),
    [
      [0, 'by_name'],
      [0, 'myKey'],
    ],
  );
  agree(t, codec(PairTR, { keys: (name) => name.toUpperCase() }), Pair(1)(2), { FST: 1, SND: 2 });
  agree(t, codec({ aB: codec({ cD: Number }) }, { keys: 'snake_case' }), { aB: { cD: 1 } }, { a_b: { cD: 1 } });
});

test('Field.key may stand inside what adds no level', (t) => {
  const keyed = Field.key('b', Number);
  for (const a of [
    Field.optional(keyed),
    Field.default(keyed, () => 0),
    Field.later(() => keyed),
    Field.where(keyed, Boolean, 'true'),
  ])
    agree(t, codec({ a }), { a: 1 }, { b: 1 });
  agree(t, codec({ a: Field.of(MaybeTR, keyed) }), { a: Just(1) }, { b: 1 });
  agree(t, codec({ a: Field.key('__proto__', Field.of(MaybeTR, Number)) }), { a: Nothing }, { ['__proto__']: null });
  agree(t, codec({ a: [keyed] }), { a: [1] }, { a: [1] });
  agree(t, codec({ a: Field.oneOf(keyed, String) }), { a: 1 }, { a: 1 });
  const T = Type('T', [{ A: { type: Field.later(() => keyed) } }, { B: { lazy: Field.key('b', Field.lazy(Number)) } }]);
  t.deepEqual(codec([T]).toPlain([T.A(1), T.B(() => 2)]), [
    { type: 'A', b: 1 },
    { type: 'B', b: 2 },
  ]);
  throws(t, () => Field.key(1, String), TypeError, 'Field.key needs a string as its key, got Number 1');
});

test('alwaysTag', (t) => {
  const Feature = Type('Feature', [{ Feature: { id: Number } }]);
  const Unit = Type('Unit', [{ Unit: {} }]);
  const options = { alwaysTag: true };
  agree(t, codec([Feature, Unit], options), [Feature.Feature(1), Unit.Unit], [{ type: 'Feature', id: 1 }, 'Unit']);
  t.deepEqual(issuesOf(Feature, { id: 1 }, options), ['type: needs one of "Feature", got undefined']);
  agree(t, codec({ id: Number }, options), { id: 1 }, { id: 1 });
  throws(t, () => codec(Type('T', [{ T: { type: String } }]), options), TypeError, /field type of T from its tag/);
});

test('otherwise takes any text that names no other constructor', (t) => {
  const options = { otherwise: 'Unknown' };
  const Event = Type('Event', [{ Closed: { at: Number } }, { Unknown: { type: String, id: Field.optional(Number) } }]);
  const events = codec(Event, options);
  agree(t, events, Event.Unknown('Moved')(1), { type: 'Moved', id: 1 });
  agree(t, events, Event.Unknown('Unknown')(undefined), { type: 'Unknown' });
  agree(t, events, Event.Closed(1), { type: 'Closed', at: 1 });
  t.deepEqual(issuesOf([Event], [{ type: 'Closed' }, { type: 1 }, {}, 'Moved'], options), [
    '0.at: needs a finite Number, got undefined',
    '1.type: needs a String, got Number',
    '2.type: needs a String, got undefined',
    '3: needs an object, got String',
  ]);
  const clash = 'toPlain needs a type that names no other constructor in its Unknown';
  throws(t, () => events.toPlain(Event.Unknown('Closed')(1)), TypeError, clash);

  const Colour = Type('Colour', [
    { Red: {} },
    { Unknown: { name: Field.key('type', Field.where(String, Boolean, 'a name')) } },
  ]);
  agree(t, codec([Colour], options), [Colour.Red, Colour.Unknown('Teal')], ['Red', 'Teal']);
  same(t, codec(Colour, options).fromPlain({ type: 'Teal' }), Valid(Colour.Unknown('Teal')));
  t.deepEqual(issuesOf(Colour, '', options), [': needs a name']);
  const Size = Type('Size', [{ S: {} }, { Unknown: {} }]);
  same(t, codec(Size, options).fromPlain('XL'), Valid(Size.Unknown));
  agree(t, codec(Size, options), Size.Unknown, 'Unknown');
});

test('rejectUnknownKeys', (t) => {
  const options = { rejectUnknownKeys: true, keys: 'snake_case' };
  const Store = Type('Store', [{ Memory: {} }, { Disk: { maxBytes: Number } }]);
  const config = { logLevel: Field.optional(String), store: Store, env: Field.of(Object, String) };
  t.deepEqual(issuesOf(config, { logLevel: 'a', store: { type: 'Disk', max: 1 }, env: { ANY: '' } }, options), [
    'store.max_bytes: needs a finite Number, got undefined',
    'store.max: needs a key that is one of "type", "max_bytes"',
    'logLevel: needs a key that is one of "log_level", "store", "env"',
  ]);
  t.equal(issuesOf(config, { log_level: 'a', store: { type: 'Memory' }, env: {} }, options), undefined);
  t.deepEqual(issuesOf(Type('Unit', [{ Unit: {} }]), { type: 'Unit' }, options), ['type: needs no keys']);
  const wide = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [i, i]));
  t.equal(issuesOf({ a: Field.any }, wide, options).length, 1000);
});

test('what cannot be told apart, and a wrong option, are refused at once', (t) => {
  const Two = Type('Two', [{ A: { kind: Field.key('type', String) } }, { B: {} }]);
  for (const [description, options, message] of [
    [{ aB: Number, a_b: Number }, { keys: 'snake_case' }, /field a_b of a record from aB, as both have the key a_b\. /],
    [Two, {}, /field kind of A from its tag/],
    [Two, { otherwise: 'B' }, /field kind of A from its tag/],
    [Two, { tag: 'tag', otherwise: 'C' }, /one of its types as otherwise, got String "C"$/],
    [codec(Two, { tag: 'tag' }), { otherwise: 'B' }, /as otherwise/],
    [{ a: Number }, { keys: 'kebab' }, /"snake_case" or a function as its keys/],
    [{ a: Number }, { keys: () => 1 }, /a string from its keys for the field a, got Number 1$/],
    [Number, { alwaysTag: 1 }, /a boolean as alwaysTag/],
    [Number, { rejectUnknownKeys: 'yes' }, /a boolean as rejectUnknownKeys/],
    [{ to: URL }, {}, /the class URL, in the field to\. Field\.stored/],
  ]) {
    throws(t, () => codec(description, options), TypeError, message);
  }
  const late = codec(
    Field.later(() => Number),
    { otherwise: 'C' },
  );
  throws(t, () => late.fromPlain(1), TypeError, /as otherwise/);
});
