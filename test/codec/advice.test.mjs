// Each piece of advice about JSON, followed on the input that raised it.
import { codec, Field, Just, MaybeTR, reviver, Type } from 'es-typeclasses/prelude';
import { z } from 'zod';
import { following } from '../support/advice.mjs';
import { same, test } from '../support/index.mjs';
import { reopened, typeWith } from '../support/one-constructor.mjs';

/** Writes the value as a text, and reads it back. */
const through = (description, value, options) => () => {
  const { toPlain, fromText } = codec(description, options);
  return fromText(JSON.stringify(toPlain(value))).orThrow();
};

class Cents {
  constructor(count) {
    this.count = count;
  }
}

const read = (count) => new Cents(count);
const storedCents = (write) => Field.stored(Cents, { as: Number, read, ...(write && { write }) });
const WRITTEN = storedCents(({ count }) => count);

test('advice from toPlain', (t) => {
  const cents = new Cents(150);
  const date = new Date(0);
  const extra = { a: 1, b: 2 };
  const inEuros = { as: Number, read: (n) => n * 100 };
  const bothWays = Field.stored(Number, { ...inEuros, write: (n) => n / 100 });
  for (const [advice, refused, mended, value] of [
    [/Field\.stored can give it one$/, Cents, WRITTEN, cents],
    [/Give its Field\.stored a write$/, storedCents(), WRITTEN, cents],
    [/a write that its read undoes$/, Field.stored(Number, inEuros), bothWays, 150],
    [/Its read does not undo its write/, storedCents(({ count }) => count / 100), WRITTEN, cents],
    [/That is what its write gave$/, storedCents(({ count }) => `${count}`), WRITTEN, cents],
    [/Put its alternative first$/, Field.oneOf(String, Date), Field.oneOf(Date, String), date],
    [/Describe its key b/, { a: Number }, { a: Number, b: Number }, extra],
    [
      /takes the part's own/,
      { items: [Field.element] },
      ((item) => ({ items: [item] }))(Field.of(MaybeTR, Number)),
      { items: [Just(1)] },
    ],
  ]) {
    following(t, advice, through(refused, value), through(mended, value), value);
  }
  following(t, /or leave that out$/, through({ a: Number }, extra), through({ a: Number }, { a: 1 }), { a: 1 });
});

test('advice on keys that clash', (t) => {
  const Pet = Type('Pet', [{ Cat: { type: String } }, { Fish: {} }]);
  const cat = Pet.Cat('tabby');
  following(t, /Give it another tag$/, through(Pet, cat), through(Pet, cat, { tag: 'kind' }), cat);
  const keyed = (key) => through({ a: Number, b: Field.key(key, Number) }, { a: 1, b: 2 });
  following(t, /Give one another with Field\.key$/, keyed('a'), keyed('c'), { a: 1, b: 2 });
});

test('the exact form, given to a codec', (t) => {
  const T = typeWith({ n: Number });
  const text = JSON.stringify(T.K(1));
  t.match(codec(T).fromText(text).errors[0].message, /Write it with a codec's toPlain, or open it with reviver$/);
  same(t, through(T, T.K(1))(), T.K(1));
  same(t, JSON.parse(text, reviver(T)), T.K(1));
});

test('advice from reviver', (t) => {
  const opened = (description, argument) => () => {
    const T = typeWith({ x: description });
    return reopened(T.K(argument), T).x;
  };
  const cents = new Cents(150);
  following(t, /which Field\.stored can turn into one again$/, opened(Cents, cents), opened(WRITTEN, cents), cents);
  const length = {
    '~standard': { vendor: 'other', validate: (x) => (x.length ? { value: x.length } : { issues: [{}] }) },
  };
  const stored = Field.stored(length, { as: z.number() });
  following(t, /describe the field with Field\.stored$/, opened(length, 'abc'), opened(stored, 'abc'), 3);
  const lossy = storedCents(() => 0);
  following(t, /its read did not undo its write$/, opened(lossy, cents), opened(WRITTEN, cents), cents);
});
