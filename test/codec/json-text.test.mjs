import { attempt, codec, Field, Valid } from 'es-typeclasses/prelude';
import fc from 'fast-check';
import { same, test } from '../support/index.mjs';
import { holds, mutationsOf } from '../support/properties.mjs';

const messageFor = (text) => codec(Field.any).fromText(text).errors?.[0].message;

test('bad JSON gives the line, the column and what was expected', (t) => {
  for (const [text, expected, line, column] of [
    ['{\n  "a": 1,\n}', 'a key in double quotes', 3, 1],
    ['[1\r\n\r 2]', '"," or "]"', 3, 2],
    ['{"a": 1 "b"', '"," or "}"', 1, 9],
    ["{'a': 1}", 'a key in double quotes or "}"', 1, 2],
    ['{"a" 1}', '":"', 1, 6],
    ['\ufeff[tru]', 'true', 1, 5],
    ['"abc', 'a closing quote', 1, 5],
    ['"a\nb"', 'a closing quote, or an escape for a control character', 1, 3],
    ['"C:\\Users"', 'one of " \\ / b f n r t u after a backslash', 1, 5],
    ['"\\u12g4"', 'a hexadecimal digit', 1, 6],
    ['[-]', 'a digit', 1, 3],
    ['1.e5', 'a digit', 1, 3],
    ['1e+', 'a digit', 1, 4],
    ['[01]', '"," or "]"', 1, 3],
    ['{} // note', 'the end of the text', 1, 4],
    ['['.repeat(1e5), 'a value', 1, 100_001],
  ]) {
    t.equal(messageFor(text), `needs a JSON text: expected ${expected} at line ${line}, column ${column}`);
  }
});

test('it finds the fault where JSON.parse does, on random edits', (t) => {
  const texts = fc.jsonValue({ maxDepth: 3 }).map((value) => JSON.stringify([value, { a: [1.5e-7, true] }], null, 1));
  let located = 0;
  holds(t, 'or finds none', fc.array(mutationsOf(texts), { minLength: 10 }), (all) =>
    all.every((text) => {
      const parsed = attempt(() => JSON.parse(text));
      if (parsed.isRight()) return messageFor(`${text} x`).includes('the end of the text');
      const [, line, column] = messageFor(text).match(/ at line (\d+), column (\d+)$/);
      const offset = text
        .split('\n')
        .slice(0, line - 1)
        .reduce((sum, { length }) => sum + length + 1, column - 1);
      const [, position] = parsed.value.message.match(/ at position (\d+)/) ?? [];
      if (position) located++;
      return !position || Number(position) === offset;
    }),
  );
  t.ok(located > 300, `${located} faults have a position`);
});

test('a long whole number is read exactly as a BigInt, and rounded as a Number', (t) => {
  same(t, codec(BigInt).fromText('1234567890123456789'), Valid(1234567890123456789n));
  const rows = codec([{ id: Field.key('a"1', BigInt), n: Number, text: String, ids: Field.of(Map, [BigInt]) }]);
  const text = String.raw`[{ "a\"1": 1, "a\"1": -9007199254740993, "n": 9007199254740993, "text": "\" 9007199254740993",
    "ids": { "__proto__": [2, 9007199254740995, ${'9'.repeat(10_000)}] } }]`;
  const ids = new Map([['__proto__', [2n, 9007199254740995n, 10n ** 10_000n - 1n]]]);
  same(t, rows.fromText(text), Valid([{ id: -9007199254740993n, n: 2 ** 53, text: '" 9007199254740993', ids }]));
  for (const inexact of ['1e21', '9007199254740993.0', '1.5', '9'.repeat(10_001)])
    t.ok(codec(BigInt).fromText(inexact).isInvalid(), inexact.slice(0, 20));
  holds(t, 'any', fc.array(fc.bigInt()), (all) => `${codec([BigInt]).fromText(`[${all}]`).value}` === `${all}`);
});
