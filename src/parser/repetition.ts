// Repetition, in loops that use no stack.
import { aFunction } from '../core/checks.js';
import { FAILED, type Cursor, type Run } from './cursor.js';
import { parserOf, runOf, type Parser } from './parser.js';

/** Adds results to `results` until a round fails. With `keepsSeparators`, each separator's result goes in too. */
function repeat(
  cursor: Cursor,
  results: unknown[],
  caller: string,
  run: Run,
  separator?: Run,
  keepsSeparators = false,
) {
  for (;;) {
    const { at } = cursor;
    const separated = separator?.(cursor);
    const result = separated === FAILED ? FAILED : run(cursor);
    if (result === FAILED) {
      cursor.at = at;
      return results;
    }
    if (cursor.at === at)
      throw new TypeError(`${caller} needs a parser that consumes text, got one that consumed none`);
    if (keepsSeparators) results.push(aFunction(separated, caller));
    results.push(result);
  }
}

/** Runs the parser as many times as it succeeds, and returns an array of the results. */
export function many<A>(parser: Parser<A>): Parser<A[]> {
  const run = runOf(parser, 'many');
  return parserOf((cursor) => repeat(cursor, [], 'many', run));
}

/** Like `many`, but the parser must succeed at least once. */
export function some<A>(parser: Parser<A>): Parser<A[]> {
  const run = runOf(parser, 'some');
  return parserOf((cursor) => {
    const first = run(cursor);
    return first === FAILED ? FAILED : repeat(cursor, [first], 'some', run);
  });
}

/** Runs the parser any number of times with a separator between, and returns an array of the results. */
export function sepBy<A>(parser: Parser<A>, separator: Parser<unknown>): Parser<A[]> {
  const run = runOf(parser, 'sepBy');
  const runSeparator = runOf(separator, 'sepBy');
  return parserOf((cursor) => {
    const { at } = cursor;
    const first = run(cursor);
    if (first !== FAILED) return repeat(cursor, [first], 'sepBy', run, runSeparator);
    cursor.at = at;
    return [];
  });
}

type Operator<A> = (left: A, right: A) => A;

const operate = (operator: unknown, left: unknown, right: unknown) => (operator as Operator<unknown>)(left, right);

/** `combine` gets the operands, with the operator between each two. */
function operations<A>(caller: string, operand: unknown, operator: unknown, combine: (parts: unknown[]) => unknown) {
  const run = runOf(operand, caller);
  const runOperator = runOf(operator, caller);
  return parserOf<A>((cursor) => {
    const first = run(cursor);
    return first === FAILED ? FAILED : combine(repeat(cursor, [first], caller, run, runOperator, true));
  });
}

/** Reads operands with operators between them, and combines them from the left: `(1 - 2) - 3`. */
export const chainl = <A>(operand: Parser<A>, operator: Parser<Operator<A>>): Parser<A> =>
  operations('chainl', operand, operator, (parts) => {
    let result = parts[0];
    for (let i = 1; i < parts.length; i += 2) result = operate(parts[i], result, parts[i + 1]);
    return result;
  });

/** Reads operands with operators between them, and combines them from the right: `2 ** (3 ** 2)`. */
export const chainr = <A>(operand: Parser<A>, operator: Parser<Operator<A>>): Parser<A> =>
  operations('chainr', operand, operator, (parts) => {
    let result = parts[parts.length - 1];
    for (let i = parts.length - 2; i > 0; i -= 2) result = operate(parts[i], parts[i - 1], result);
    return result;
  });
