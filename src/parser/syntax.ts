// The pieces that the grammar of `read` is made of.
import { between, label } from './combinators.js';
import { FAILED, failExpecting } from './cursor.js';
import { parserOf, runOf, type Parser } from './parser.js';
import { regex, string, token } from './primitives.js';
import { sepBy } from './repetition.js';

export const punctuation = (text: string): Parser<string> => token(string(text));

export const lexeme = (pattern: RegExp, name: string): Parser<string> => label(token(regex(pattern)), name);

export const bigint = (): Parser<bigint> => lexeme(/-?\d+n/, 'a BigInt').map((digits) => BigInt(digits.slice(0, -1)));

/** A name that is not the start of a longer one. */
export const word = (name: string): Parser<string> =>
  lexeme(new RegExp(`${name.replace(/[^\w]/g, '\\$&')}(?![\\w$])`), name);

export const inParentheses = <A>(parser: Parser<A>): Parser<A> => between(punctuation('('), parser, punctuation(')'));

export const listOf = <A>(open: string, item: Parser<A>, close: string): Parser<A[]> =>
  between(punctuation(open), sepBy(item, punctuation(',')), punctuation(close));

/**
 * Builds a value from what the parser read. If `build` throws or gives nothing, the text is at fault: that is a failure
 * at its end, which is further than any that was met inside it.
 */
export function buildOrFail<A>(parser: Parser<A>, what: string, build: (parts: A) => unknown): Parser<unknown> {
  const run = runOf(parser, 'read');
  return parserOf((cursor) => {
    const parts = run(cursor);
    if (parts === FAILED) return FAILED;
    try {
      return build(parts as A) ?? failExpecting(cursor, what);
    } catch (error) {
      return failExpecting(cursor, `${what} (${error instanceof Error ? error.message : String(error)})`);
    }
  });
}
