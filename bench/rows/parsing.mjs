import { jsonParser, unquote } from '../../test/support/json-grammar.mjs';
import { numbers, require } from './shared.mjs';

/** About 130 bytes for each record. */
export const jsonText = (count) =>
  JSON.stringify(
    numbers(count).map((x, id) => ({
      id,
      name: `user "${x}"`,
      score: x / 8,
      tags: ['alpha', 'beta', `tag ${x % 7}`],
      address: { city: `City ${x}`, zip: null },
      active: x % 2 === 0,
    })),
  );

function parsing(parse, text = jsonText(196)) {
  if (JSON.stringify(parse(text)) !== text) throw new Error('The grammar is wrong');
  return () => parse(text).length;
}

const STRING = /"(?:[^"\\]|\\.)*"/;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/;

function parsimmon() {
  const { alt, lazy, optWhitespace, regexp, seq, string } = require('parsimmon');
  const mark = (text) => string(text).skip(optWhitespace);
  const text = regexp(STRING).skip(optWhitespace).map(unquote);
  const value = lazy(() =>
    alt(
      text,
      regexp(NUMBER).skip(optWhitespace).map(Number),
      seq(text.skip(mark(':')), value)
        .sepBy(mark(','))
        .wrap(mark('{'), mark('}'))
        .map(Object.fromEntries),
      value.sepBy(mark(',')).wrap(mark('['), mark(']')),
      mark('true').result(true),
      mark('false').result(false),
      mark('null').result(null),
    ),
  );
  const document = optWhitespace.then(value);
  return parsing((source) => document.tryParse(source));
}

const PEGGY = String.raw`
  document = _ @value
  value = @(string / number / object / array / "true" { return true; } / "false" { return false; } / "null" { return null; }) _
  object = "{" _ entries:entry|.., "," _| "}" { return Object.fromEntries(entries); }
  entry = @string _ ":" _ @value
  array = "[" _ @value|.., "," _| "]"
  string = '"' ([^"\\] / "\\" .)* '"' { return options.unquote(text()); }
  number = "-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return Number(text()); }
  _ = [ \t\r\n]*`;

function peggy() {
  const { parse } = require('peggy').generate(PEGGY);
  return parsing((text) => parse(text, { unquote }));
}

function ours() {
  const combinators = require('es-typeclasses/parser');
  const json = jsonParser(combinators);
  return parsing((text) => combinators.parse(json, text).value);
}

export const PARSING = [
  { name: 'parsing 26 KB of JSON', target: 0.25, ours, peers: { Parsimmon: parsimmon } },
  {
    name: 'the same, against a generated parser',
    target: 1,
    ours,
    peers: { Peggy: peggy },
  },
];
