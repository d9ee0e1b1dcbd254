// SuppressedError and `JSON.rawJSON`, which Node 20 lacks unless it is helped.
import { inNewProcess, test } from '../support/index.mjs';

function withSuppressedError() {
  // As the language defines it: neither property is enumerable.
  globalThis.SuppressedError ??= class SuppressedError extends Error {
    static {
      Object.defineProperty(this.prototype, 'name', { value: 'SuppressedError' });
    }

    constructor(error, suppressed, message) {
      super(message);
      Object.defineProperties(this, { error: { value: error }, suppressed: { value: suppressed } });
    }
  };
  const { decode, encode, Left, reviver } = require('es-typeclasses/prelude');
  const { equals, show, unique } = require('es-typeclasses/pure');
  const { read } = require('es-typeclasses/parser');
  const make = (a, b) => Left(new SuppressedError(new RangeError(a), b, 'both'));
  const comesBack = (value) =>
    [JSON.parse(JSON.stringify(value), reviver()), decode(encode(value)), read(show(value)).value].every(
      (back) => equals(back, value) && back.value instanceof SuppressedError && !Object.keys(back.value).length,
    );
  return {
    equals: [make('a', 1), make('b', 1), make('a', 2)].map((other) => equals(make('a', 1), other)),
    distinct: unique([make('a', 1), make('a', 2), make('a', 1)]).length,
    shown: show(make('a', 1)),
    comesBack: [make('a', 1), make('a', undefined)].map(comesBack),
    text: JSON.stringify(make('a', 1)),
  };
}

test('a SuppressedError is its two errors too', (t) => {
  const { text, ...outcomes } = inNewProcess(withSuppressedError);
  t.deepEqual(outcomes, {
    equals: [true, false, false],
    distinct: 2,
    shown: 'Left(new SuppressedError(new RangeError("a"), 1, "both"))',
    comesBack: [true, true],
  });
  const opened = (stored) => {
    delete globalThis.SuppressedError;
    const { reviver } = require('es-typeclasses/prelude');
    const left = JSON.parse(stored, reviver());
    const again = JSON.parse(JSON.stringify(left), reviver()).value;
    return [again.name, again.error.message, again.suppressed];
  };
  t.deepEqual(inNewProcess(opened, { args: [text] }), ['SuppressedError', 'a', 1], 'in an engine without the class');
});

function withRawJson() {
  const { codec, decode, encode, Field, Just, reviver, Type } = require('es-typeclasses/prelude');
  class Money {
    constructor(digits) {
      this.digits = digits;
    }

    toJSON() {
      return JSON.rawJSON(this.digits);
    }
  }
  const price = Field.stored(Money, { as: Number, read: (amount) => new Money(`${amount}`) });
  const T = Type('Item', [{ Item: { price } }]);
  const item = T.Item(new Money('19.99'));
  return [
    JSON.stringify(Just([new Money('12345678901234567890.10')])).replace(/.*"value":/, ''),
    JSON.parse(JSON.stringify(item), reviver(T)).price.digits,
    decode(structuredClone(encode(item)), T).price.digits,
    JSON.stringify(codec(T).toPlain(item)),
  ];
}

test('a toJSON that returns raw JSON is written as JSON.stringify writes it', (t) => {
  const flags = JSON.rawJSON ? [] : ['--harmony-json-parse-with-source'];
  t.deepEqual(inNewProcess(withRawJson, { flags }), [
    '[12345678901234567890.10]}}',
    '19.99',
    '19.99',
    '{"price":19.99}',
  ]);
});
