// Parsers that are made of others.
import { Just, Nothing, type Maybe } from '../constructors/maybe.js';
import { aFunction, hasPassed } from '../core/checks.js';
import { FAILED, failExpecting, Halt, withName, type Cursor, type Run } from './cursor.js';
import { firstOf, parserOf, runOf, type Parser } from './parser.js';
import { aString } from './primitives.js';

type Results<Parsers extends readonly Parser<unknown>[]> = { -readonly [I in keyof Parsers]: Parsers[I][' element'] };

/** Runs the parsers in turn, and returns an array of their results. */
export function seq<Parsers extends readonly Parser<unknown>[]>(...parsers: Parsers): Parser<Results<Parsers>> {
  const runs = parsers.map((parser) => runOf(parser, 'seq'));
  return parserOf((cursor) => {
    const results: unknown[] = [];
    for (let i = 0; i < runs.length; i++) {
      const result = runs[i](cursor);
      if (result === FAILED) return FAILED;
      results.push(result);
    }
    return results;
  });
}

/** Tries each parser from the same place, and returns the result of the first that succeeds. */
export const choice = <Parsers extends readonly Parser<unknown>[]>(
  ...parsers: Parsers
): Parser<Parsers[number][' element']> => parserOf(firstOf(parsers.map((parser) => runOf(parser, 'choice'))));

/** Returns `Just` the parser's result, or `Nothing` if the parser fails. */
export function optional<A>(parser: Parser<A>): Parser<Maybe<A>> {
  const run = runOf(parser, 'optional');
  return parserOf((cursor) => {
    const { at } = cursor;
    const result = run(cursor);
    if (result !== FAILED) return Just(result);
    cursor.at = at;
    return Nothing;
  });
}

/** Reads `open`, `parser` and `close`, and returns the result of `parser`. */
export function between<A>(open: Parser<unknown>, parser: Parser<A>, close: Parser<unknown>): Parser<A> {
  const [runOpen, run, runClose] = [open, parser, close].map((each) => runOf(each, 'between'));
  return parserOf((cursor) => {
    const result = runOpen(cursor) === FAILED ? FAILED : run(cursor);
    return result === FAILED || runClose(cursor) === FAILED ? FAILED : result;
  });
}

/** Returns the parser's result, but consumes no input. */
export function lookAhead<A>(parser: Parser<A>): Parser<A> {
  const run = runOf(parser, 'lookAhead');
  return parserOf((cursor) => {
    const { at, furthest, expected } = cursor;
    const result = run(cursor);
    if (result !== FAILED) Object.assign(cursor, { at, furthest, expected });
    return result;
  });
}

/** Succeeds only where the parser fails. It consumes no input. */
export function notFollowedBy(parser: Parser<unknown>): Parser<undefined> {
  const run = runOf(parser, 'notFollowedBy');
  return parserOf((cursor) => {
    const { text, at, furthest, expected } = cursor;
    const found = run(cursor) === FAILED ? undefined : text.slice(at, Math.min(cursor.at, at + 20));
    Object.assign(cursor, { at, furthest, expected });
    return found === undefined ? undefined : failExpecting(cursor, `anything but ${JSON.stringify(found)}`);
  });
}

/** Gives the parser a name, which is reported if it fails at its start. A failure further in is reported as it is. */
export function label<A>(parser: Parser<A>, name: string): Parser<A> {
  const run = runOf(parser, 'label');
  aString(name, 'label');
  return parserOf((cursor) => {
    const { at, furthest, expected } = cursor;
    const result = run(cursor);
    const hasFailedHere = cursor.furthest >= at && (result === FAILED || cursor.expected !== expected);
    // A token fails after the spaces that it has skipped.
    if (hasFailedHere && (cursor.furthest === at || (result === FAILED && isAfterSpace(cursor, at)))) {
      cursor.expected = withName(name, cursor.furthest === furthest ? expected : undefined);
    }
    return result;
  });
}

function isAfterSpace({ text, furthest, skipped }: Cursor, from: number): boolean {
  if (skipped?.[0] === from) from = skipped[1];
  while (from < furthest && ' \t\r\n'.includes(text[from])) from++;
  return from === furthest;
}

/**
 * Returns the parser's result if that passes the test. Otherwise it fails at the parser's start, and reports that
 * `name` was expected.
 */
export function where<A, B extends A>(parser: Parser<A>, test: (result: A) => result is B, name: string): Parser<B>;
export function where<A>(parser: Parser<A>, test: (result: A) => unknown, name: string): Parser<A>;
export function where(parser: Parser<unknown>, test: (result: unknown) => unknown, name: string): Parser<unknown> {
  const run = runOf(parser, 'where');
  aFunction(test, 'where');
  aString(name, 'where');
  return parserOf((cursor) => {
    const { at, furthest, expected } = cursor;
    const result = run(cursor);
    if (result === FAILED || hasPassed(test(result), 'where')) return result;
    // What the parser tried and missed on its way lies further on, and would hide this failure.
    Object.assign(cursor, { at, furthest, expected });
    return failExpecting(cursor, name);
  });
}

/** Returns the parser's result with its start and end offsets, which can be passed to `slice`. */
export function located<A>(parser: Parser<A>): Parser<{ value: A; start: number; end: number }> {
  const run = runOf(parser, 'located');
  return parserOf((cursor) => {
    const start = cursor.at;
    const value = run(cursor);
    return value === FAILED ? FAILED : { value, start, end: cursor.at };
  });
}

/** How deep one `lazy` may be inside itself. */
export const DEEPEST_PARSE = 512;

/** Delays making a parser until it is run, so that a grammar can refer to itself. */
export function lazy<A>(make: () => Parser<A>): Parser<A> {
  aFunction(make, 'lazy');
  let run: Run | undefined;
  // Of the innermost call that is still running. A callback may start another parse, with a cursor of its own.
  let current: Cursor | undefined;
  let start = 0;
  let depth = 0;
  return parserOf((cursor) => {
    run ??= runOf(make(), 'lazy');
    const outer = current;
    const outerStart = start;
    const outerDepth = depth;
    if (outer === cursor && start === cursor.at) throw new Halt('a grammar with no left recursion');
    if (outer === cursor && depth === DEEPEST_PARSE) throw new Halt(`nesting no deeper than ${DEEPEST_PARSE}`);
    depth = outer === cursor ? depth + 1 : 1;
    current = cursor;
    start = cursor.at;
    try {
      return run(cursor);
    } finally {
      current = outer;
      start = outerStart;
      depth = outerDepth;
    }
  });
}
