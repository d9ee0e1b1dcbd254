// Runs a parser on a whole text, and words its failure.
import { Left, Right, type Either } from '../constructors/either.js';
import { lineAt } from '../core/lines.js';
import { FAILED, Halt, namesIn, type Cursor, type Run } from './cursor.js';
import { runOf, type Parser } from './parser.js';
import { aString, eof } from './primitives.js';

/** The furthest place that a parser reached, and what it would have accepted there. */
export interface ParseFailure {
  /** In UTF-16 code units, from 0. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** In UTF-16 code units, from 1. */
  readonly column: number;
  readonly expected: readonly string[];
  /** A sentence, then the line of the input, then a caret under the place. */
  readonly message: string;
}

/** How much of a long line a message shows on each side of the place. */
const CONTEXT = 40;

function excerpt(text: string, lineStart: number, offset: number): string {
  const before = [...text.slice(Math.max(lineStart, offset - 2 * CONTEXT - 2), offset)];
  const after = [...text.slice(offset, offset + 2 * CONTEXT + 2).split(/[\r\n]/)[0]];
  const left = before.length > CONTEXT ? ['…', ...before.slice(-CONTEXT)] : before;
  const right = after.length > CONTEXT ? [...after.slice(0, CONTEXT), '…'] : after;
  // A tab stays a tab, so that the caret lines up at any tab width.
  return `${left.join('')}${right.join('')}\n${left.map((each) => (each === '\t' ? each : ' ')).join('')}^`;
}

const BYTE_ORDER_MARK = '\ufeff';

/** Names a character that the caret alone would not show. A space and a line end are plain to see. */
function unseenAt(text: string, offset: number): string {
  const [character = ''] = text.slice(offset, offset + 2);
  if (!/(?![ \r\n])[\p{C}\p{Z}\p{M}\p{Default_Ignorable_Code_Point}]/u.test(character)) return '';
  return `, found U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

function failureAt(text: string, offset: number, expected: readonly string[]): ParseFailure {
  const { line, start } = lineAt(text, offset);
  // An editor counts no column for the mark.
  const lineStart = line === 1 && offset && text[0] === BYTE_ORDER_MARK ? 1 : start;
  const column = offset - lineStart + 1;
  const listed = [expected.slice(0, -1).join(', '), ...expected.slice(-1)].filter(Boolean).join(' or ');
  const problem = listed ? `Expected ${listed}` : 'Unexpected text';
  const place = `line ${line}, column ${column}${unseenAt(text, offset)}`;
  return { offset, line, column, expected, message: `${problem} at ${place}:\n${excerpt(text, lineStart, offset)}` };
}

/** A grammar can recur without `lazy`, through `chain`. Each engine has its own error for the end of the stack. */
const isOverflow = (error: unknown): boolean =>
  error instanceof Object &&
  /^(RangeError|InternalError): .*(call stack|recursion|stack overflow)/i.test(String(error));

function parseFrom<A>(at: number, run: Run, text: string): Either<ParseFailure, A> {
  const cursor: Cursor = { text, at, furthest: at, expected: undefined };
  try {
    const result = run(cursor);
    if (result !== FAILED && runOf(eof, 'parse')(cursor) !== FAILED) return Right(result as A);
  } catch (error) {
    if (error instanceof Halt) return Left(failureAt(text, cursor.at, [error.expected]));
    if (isOverflow(error)) return Left(failureAt(text, cursor.at, ['nesting that the stack can hold']));
    throw error;
  }
  return Left(failureAt(text, cursor.furthest, namesIn(cursor.expected)));
}

/** Runs a parser on a whole string. Returns `Right` of the result, or `Left` of the failure that got furthest. */
export function parse<A>(parser: Parser<A>, text: string): Either<ParseFailure, A> {
  const run = runOf(parser, 'parse');
  const whole = parseFrom<A>(0, run, aString(text, 'parse'));
  if (whole.isRight() || text[0] !== BYTE_ORDER_MARK) return whole;
  // A grammar may read the mark itself, so it is skipped only on a second try.
  const skipped = parseFrom<A>(1, run, text);
  return skipped.isLeft() && skipped.value.offset < whole.value.offset ? whole : skipped;
}
