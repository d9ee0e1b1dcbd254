import * as combinators from 'es-typeclasses/parser';
import * as P from 'es-typeclasses/prelude';
import * as F from 'es-typeclasses/pure';
import { checkLaws } from 'es-typeclasses/testing';
import fc from 'fast-check';
import { inNewProcess, same, snapshot, test, throws } from '../support/index.mjs';
import { jsonParser } from '../support/json-grammar.mjs';
import { holds, mutationsOf } from '../support/properties.mjs';

const { between, chainl, chainr, choice, eof, label, lazy, lookAhead, many, notFollowedBy, optional } = combinators;
const { located, parse, ParserTR, regex, satisfy, sepBy, seq, some, string, token, tokenWith, where } = combinators;

const [a, b] = ['a', 'b'].map((text) => string(text));
const digit = regex(/\d/).map(Number);
const minus = string('-').map(() => (x, y) => x - y);

test('each combinator reads what it says', (t) => {
  for (const [parser, text, result] of [
    [seq(a, b, eof), 'ab', ['a', 'b', undefined]],
    [choice(seq(a, a), seq(a, b)), 'ab', ['a', 'b']],
    [seq(a, a).alt(a), 'a', 'a'],
    [seq(many(a), many(b)), 'aa', [['a', 'a'], []]],
    [seq(optional(seq(a, a)), optional(a)), 'a', [P.Nothing, P.Just('a')]],
    [between(a, digit, b), 'a1b', 1],
    [seq(sepBy(digit, a), a), '1a2a', [[1, 2], 'a']],
    [sepBy(digit, a), '', []],
    [chainl(digit, minus), '8-2-1', 5],
    [chainr(digit, minus), '8-2-1', 7],
    [seq(lookAhead(a), notFollowedBy(b), a), 'a', ['a', undefined, 'a']],
    [some(token(a)), ' a\r\n\ta ', ['a', 'a']],
    [many(satisfy(() => true)), 'é😀', ['é', '😀']],
    [regex(/A/gi), 'a', 'a'],
    [digit.chain((n) => string('a'.repeat(n))), '2aa', 'aa'],
    [F.traverse(['a', 'b'], ParserTR, string), 'ab', ['a', 'b']],
  ]) {
    same(t, parse(parser, text), P.Right(result));
  }
  t.deepEqual(
    [some(a), regex(/a/), choice(), F.zero(ParserTR)].map((parser) => parse(parser, 'ba').isLeft()),
    Array(4).fill(true),
  );
});

test('a failure is the furthest one, and points into its line', (t) => {
  const line = seq(string('x='), choice(label(digit, 'a digit'), a, b));
  for (const end of ['\n', '\r\n']) {
    same(t, parse(seq(line, string(end), line), `x=1${end}x=?${end}more`).value, {
      offset: 5 + end.length,
      line: 2,
      column: 3,
      expected: ['a digit', '"a"', '"b"'],
      message: 'Expected a digit, "a" or "b" at line 2, column 3:\nx=?\n  ^',
    });
  }
  t.deepEqual(parse(many(a), 'ab').value.expected, ['"a"', 'the end of the text']);
  t.ok(parse(many(a), `${'a'.repeat(9999)}${'b'.repeat(9999)}`).value.message.length < 250, 'a long line is cut');
});

test('repetition uses no stack, and must consume', (t) => {
  const ones = Array(200_000).fill('1');
  t.equal(parse(many(digit), ones.join('')).value.length, 200_000);
  t.deepEqual(
    [chainl, chainr].map((chain) => parse(chain(digit, minus), ones.join('-')).value),
    [-199_998, 0],
  );
  throws(
    t,
    () => parse(many(optional(a)), 'b'),
    TypeError,
    'many needs a parser that consumes text, got one that consumed none',
  );
  throws(t, () => seq(a, 'b'), TypeError, 'seq needs a Parser, got String "b"');
  throws(t, () => parse(a), TypeError, 'parse needs a String, got undefined');
});

const json = jsonParser(combinators);

test('deep nesting and left recursion are a Left', (t) => {
  const nested = (depth) => parse(json, '['.repeat(depth) + ']'.repeat(depth));
  t.ok(nested(500).isRight());
  t.deepEqual(nested(100_000).value.expected, ['nesting no deeper than 512']);
  const left = lazy(() => choice(seq(left, a), a));
  t.deepEqual(parse(left, 'aa').value.expected, ['a grammar with no left recursion']);
});

test('a grammar of JSON agrees with JSON.parse', (t) => {
  const texts = fc
    .tuple(fc.jsonValue({ stringUnit: 'binary' }), fc.nat(2))
    .map(([value, indent]) => JSON.stringify(value, null, indent));
  const agrees = (text) =>
    snapshot(parse(json, text).toMaybe()) === snapshot(P.attempt(() => JSON.parse(text)).toMaybe());
  holds(t, 'on sound texts', texts, agrees);
  holds(t, 'on mutated texts', mutationsOf(texts), agrees);
});

test('Parser keeps its laws', (t) => {
  const parsers = (element) =>
    fc.tuple(fc.constantFrom(a, b, many(a), string('')), element).map(([parser, x]) => parser.map(() => x));
  const outcomes = (parser) =>
    snapshot(['', 'a', 'b', 'aa', 'ab', 'aab'].map((text) => parse(seq(parser, regex(/.*/)), text).toMaybe()));
  const checked = checkLaws(ParserTR, parsers, { seed: 2026, equals: (x, y) => outcomes(x) === outcomes(y) });
  t.ok(['Monad: agreement', 'Plus: identity'].every((law) => checked.includes(law)));
});

test('what was expected takes no more room for being met many times', (t) => {
  const expected = inNewProcess(
    () => {
      const C = require('es-typeclasses/parser');
      const sum = (part, x, y) => {
        const self = C.lazy(() => C.choice(C.seq(part, C.string(x), self), C.seq(part, C.string(y), self), part));
        return self;
      };
      const expr = sum(
        sum(
          C.choice(
            C.string('1'),
            C.seq(
              C.string('('),
              C.lazy(() => expr),
              C.string(')'),
            ),
          ),
          '*',
          '/',
        ),
        '+',
        '-',
      );
      return C.parse(expr, '(((((1').value.expected;
    },
    { flags: ['--max-old-space-size=32'] },
  );
  t.deepEqual(expected, ['"*"', '"/"', '"+"', '"-"', '")"']);
  const words = Array.from({ length: 200 }, (_, i) => `w${i}`);
  t.deepEqual(parse(choice(...[...words, ...words].map((word) => label(a, word))), '').value.expected, words);
});

test('a ^ at the start of a pattern is the current place', (t) => {
  for (const pattern of [/^\d+/, /^x|^\d/, /(^\d)/, /(?:x|^(?<n>^\d))/u, /[^,]/, /(?<=^|,)\d/])
    same(t, parse(sepBy(regex(pattern), string(',')), '1,2'), P.Right(['1', '2']), String(pattern));
  for (const pattern of [/^\d/m, /(?<=^)\d/, /\d(?:^|x)/, /(?!^)\d/])
    t.ok(parse(sepBy(regex(pattern), string(',')), '1,2').isLeft(), String(pattern));
});

test('a byte order mark is skipped unless the grammar reads it', (t) => {
  same(
    t,
    [a, seq(string('\ufeff'), a), regex(/.*/)].map((parser) => parse(parser, '\ufeffa').value),
    ['a', ['\ufeff', 'a'], '\ufeffa'],
  );
  t.equal(parse(seq(a, a), '\ufeffab').value.message, 'Expected "a" at line 1, column 2:\nab\n ^');
  t.deepEqual(parse(seq(string('\ufeff'), a, a), '\ufeffab').value.offset, 2);
});

test('a message names what cannot be seen, and counts every line end', (t) => {
  for (const code of ['00A0', '200B', '0000', '0009', 'FEFF', 'E0041'])
    t.match(
      parse(seq(a, a), `a${String.fromCodePoint(parseInt(code, 16))}`).value.message,
      new RegExp(`column 2, found U\\+${code}:`),
    );
  t.equal(parse(many(token(a)), 'a\ra\r\na\n\rab\ra').value.message.split('at ')[1], 'line 5, column 2:\nab\n ^');
  t.deepEqual(combinators.read('{a: 1}').value.expected, ['a string in double quotes', '"["', '"}"']);
});

const failureOf = (parser, text) => [parse(parser, text).value.offset, ...parse(parser, text).value.expected];

test('where fails at the start of its parser', (t) => {
  const word = some(regex(/[a-z]/)).map((letters) => letters.join(''));
  const name = where(word, (text) => text !== 'if', 'a name');
  same(t, parse(name, 'iffy'), P.Right('iffy'));
  t.deepEqual(failureOf(seq(string('('), choice(string('1'), name)), '(if'), [1, '"1"', 'a name']);
  t.deepEqual(failureOf(name, '1'), [0, '/[a-z]/'], "the parser's own failure stays");
  t.deepEqual(failureOf(choice(seq(string('if'), string('(')), name), 'if'), [2, '"("'], 'and so does a further one');
  same(
    t,
    parse(
      choice(
        name,
        string('if').map(() => 'keyword'),
      ),
      'if',
    ),
    P.Right('keyword'),
  );
  throws(t, () => where(word, 1, 'a'), TypeError, 'where needs a function, got Number 1');
  throws(t, () => where(word, Boolean), TypeError, 'where needs a String, got undefined');
});

test('located gives the offsets that slice takes', (t) => {
  const words = many(token(located(regex(/\S+/))));
  holds(t, 'on any words', fc.array(fc.constantFrom('a', '😀', ' ', '\r\n')), (pieces) => {
    const text = `a${pieces.join('')}`;
    const found = parse(words, text).value;
    const expected = [...text.matchAll(/\S+/g)].map(({ 0: value, index }) => ({
      value,
      start: index,
      end: index + value.length,
    }));
    return snapshot(found) === snapshot(expected);
  });
  throws(t, () => located('a'), TypeError, 'located needs a Parser, got String "a"');
});

test('tokenWith skips what its space reads, and does not list that as expected', (t) => {
  const comment = seq(string('/*'), regex(/(?:(?!\*\/)[^])*/), string('*/'));
  const piece = choice(regex(/\s+/), comment);
  for (const space of [piece, many(piece)]) {
    const lexeme = tokenWith(space);
    const numbers = sepBy(label(lexeme(regex(/\d+/)), 'a number'), lexeme(string(',')));
    same(t, parse(numbers, ' /* a */ /**/1 ,/* , */ 2/* b */ '), P.Right(['1', '2']));
    t.deepEqual(failureOf(numbers, '1, /**/ x'), [8, 'a number']);
    t.deepEqual(failureOf(numbers, '/**/ x'), [5, 'a number']);
    t.deepEqual(failureOf(numbers, '1 /* a'), [6, '"*/"'], 'an unclosed comment');
  }
  throws(t, () => tokenWith(/ /), TypeError, 'tokenWith needs a Parser, got RegExp');
});

test('a test that gives a Promise is a TypeError', (t) => {
  for (const check of [async () => false, () => Promise.reject(new Error('unheard')), () => ({ then() {} })]) {
    throws(t, () => parse(where(a, check, 'x'), 'a'), TypeError, /^where needs a test that is not asynchronous, got/);
    throws(t, () => parse(satisfy(check), 'a'), TypeError, /^satisfy needs a test that is not asynchronous, got/);
  }
});
