// The parsers that read text.
import { aFunction, hasPassed } from '../core/checks.js';
import { fail } from '../core/errors.js';
import { nativeOf } from '../structural/native-contents.js';
import { FAILED, failExpecting, type Cursor, type Run } from './cursor.js';
import { parserOf, runOf, type Parser } from './parser.js';

export const aString = (value: unknown, caller: string): string =>
  typeof value === 'string' ? value : fail(caller, 'a String', value);

/** Reads exactly this string, and returns it. */
export function string<const Text extends string>(text: Text): Parser<Text> {
  const name = JSON.stringify(aString(text, 'string'));
  const { length } = text;
  return parserOf((cursor) => {
    for (let i = 0; i < length; i++) {
      if (cursor.text.charCodeAt(cursor.at + i) !== text.charCodeAt(i)) return failExpecting(cursor, name);
    }
    cursor.at += length;
    return text;
  });
}

/** The pieces of a pattern: an escape, a class, the opening of a group, or any one character. */
const PIECES = /\\[^]|\[(?:\\[^]|[^\]\\])*\]|\((?:\?(?:<[=!]|<[^>]*>|[^]))?|[^]/g;

/** Takes out each `^` that nothing comes before. It would mean the start of the text, and not the current place. */
function unanchored(source: string): string {
  // For the pattern and for each group that is open, whether it opened at the start.
  const opened = [true];
  let isAtStart = true;
  return source.replace(PIECES, (piece) => {
    if (piece === '^' && isAtStart) return '(?:)';
    if (piece[0] === '(') {
      isAtStart &&= !/^\(\?(!|<[=!])/.test(piece);
      opened.push(isAtStart);
    } else {
      isAtStart = piece === '|' && opened[opened.length - 1];
    }
    if (piece === ')') opened.pop();
    return piece;
  });
}

/** Reads what the pattern matches at the current place, and returns the matched string. */
export function regex(pattern: RegExp): Parser<string> {
  if (nativeOf(pattern) !== 'RegExp') fail('regex', 'a RegExp', pattern);
  const name = String(pattern);
  const sticky = new RegExp(
    pattern.multiline ? pattern.source : unanchored(pattern.source),
    `${pattern.flags.replace(/[gy]/g, '')}y`,
  );
  return parserOf((cursor) => {
    const { text, at } = cursor;
    sticky.lastIndex = at;
    if (!sticky.test(text)) return failExpecting(cursor, name);
    cursor.at = sticky.lastIndex;
    return text.slice(at, cursor.at);
  });
}

/** Reads one code point that passes the test, and returns it as a string. */
export function satisfy(test: (character: string) => unknown): Parser<string> {
  aFunction(test, 'satisfy');
  return parserOf((cursor) => {
    const point = cursor.text.codePointAt(cursor.at);
    const character = point === undefined ? '' : String.fromCodePoint(point);
    if (!character || !hasPassed(test(character), 'satisfy'))
      return failExpecting(cursor, 'a character that passes the test');
    cursor.at += character.length;
    return character;
  });
}

/** Succeeds only at the end of the input. */
export const eof: Parser<undefined> = /* @__PURE__ */ parserOf((cursor) =>
  cursor.at < cursor.text.length ? failExpecting(cursor, 'the end of the text') : undefined,
);

function skipSpace(cursor: Cursor): void {
  const { text } = cursor;
  let { at } = cursor;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d) break;
  }
  cursor.at = at;
}

/** Runs the parser, and skips any spaces, tabs and line ends around it. */
export function token<A>(parser: Parser<A>): Parser<A> {
  const run = runOf(parser, 'token');
  return parserOf((cursor) => {
    skipSpace(cursor);
    const result = run(cursor);
    if (result !== FAILED) skipSpace(cursor);
    return result;
  });
}

/** Runs `space` for as long as it reads something. Its failure counts only past its start, as in an unclosed comment. */
function skipAll(space: Run, cursor: Cursor): void {
  const { furthest, expected } = cursor;
  let { at } = cursor;
  while (space(cursor) !== FAILED && cursor.at > at) at = cursor.at;
  cursor.at = at;
  if (cursor.furthest <= at) Object.assign(cursor, { furthest, expected });
}

/** Makes a function like `token` that skips whatever `space` reads, such as blanks and comments, on each side. */
export function tokenWith(space: Parser<unknown>): <A>(parser: Parser<A>) => Parser<A> {
  const runSpace = runOf(space, 'tokenWith');
  return (parser) => {
    const run = runOf(parser, 'token');
    return parserOf((cursor) => {
      const { at } = cursor;
      skipAll(runSpace, cursor);
      if (cursor.at > at) cursor.skipped = [at, cursor.at];
      const result = run(cursor);
      if (result !== FAILED) skipAll(runSpace, cursor);
      return result;
    });
  };
}
