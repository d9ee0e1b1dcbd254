// Runs a parser on a whole text, and words its failure.
import { Left, Right, type Either } from '../data/either.js';
import { FAILED, Halt, type Cursor } from './cursor.js';
import { runOf, type Parser } from './parser.js';
import { aString, eof } from './primitives.js';

/** Where a parser got furthest, and what it would have accepted there. */
export interface ParseFailure {
  /** In UTF-16 code units, from 0. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** In UTF-16 code units, from 1. */
  readonly column: number;
  readonly expected: readonly string[];
  /** A sentence, then the line, then a caret under the place. */
  readonly message: string;
}

/** How much of a long line a message shows on each side of the place. */
const CONTEXT = 40;

function excerpt(text: string, lineStart: number, offset: number): string {
  const before = [...text.slice(Math.max(lineStart, offset - 2 * CONTEXT - 2), offset)];
  const after = [...text.slice(offset, offset + 2 * CONTEXT + 2).split(/\r?\n/)[0]];
  const left = before.length > CONTEXT ? ['…', ...before.slice(-CONTEXT)] : before;
  const right = after.length > CONTEXT ? [...after.slice(0, CONTEXT), '…'] : after;
  // A tab stays a tab, so that the caret lines up at any tab width.
  return `${left.join('')}${right.join('')}\n${left.map((each) => (each === '\t' ? each : ' ')).join('')}^`;
}

function failureAt(text: string, offset: number, expected: readonly string[]): ParseFailure {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
    line++;
    lineStart = end + 1;
  }
  const column = offset - lineStart + 1;
  const listed = [expected.slice(0, -1).join(', '), ...expected.slice(-1)].filter(Boolean).join(' or ');
  const problem = listed ? `Expected ${listed}` : 'Unexpected text';
  const message = `${problem} at line ${line}, column ${column}:\n${excerpt(text, lineStart, offset)}`;
  return { offset, line, column, expected, message };
}

/** A grammar can recur without `lazy`, through `chain`. Each engine has its own error for the end of the stack. */
const isOverflow = (error: unknown): boolean =>
  error instanceof Object &&
  /^(RangeError|InternalError): .*(call stack|recursion|stack overflow)/i.test(String(error));

/** Reads the whole text. It gives `Right` of the result, or `Left` of the furthest failure. */
export function parse<A>(parser: Parser<A>, text: string): Either<ParseFailure, A> {
  const run = runOf(parser, 'parse');
  const cursor: Cursor = { text: aString(text, 'parse'), at: 0, furthest: 0, expected: undefined };
  try {
    const result = run(cursor);
    if (result !== FAILED && runOf(eof, 'parse')(cursor) !== FAILED) return Right(result as A);
  } catch (error) {
    if (error instanceof Halt) return Left(failureAt(text, cursor.at, [error.expected]));
    if (isOverflow(error)) return Left(failureAt(text, cursor.at, ['nesting that the stack can hold']));
    throw error;
  }
  const names: string[] = [];
  for (let each = cursor.expected; each; each = each.others) names.unshift(each.name);
  return Left(failureAt(text, cursor.furthest, [...new Set(names)]));
}
