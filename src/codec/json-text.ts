// What a codec needs of a JSON text beyond `JSON.parse`.
import { lineAt } from '../core/lines.js';
import { getProperty } from '../core/type-info.js';
import { syntaxFaultIn, withQuotedWholeNumbers } from './json-syntax.js';

/** For a text that `JSON.parse` has refused. Lines and columns count from 1. */
export function messageForBadJson(text: string): string {
  const fault = syntaxFaultIn(text);
  // Some engines parse by recursion.
  if (!fault) return 'needs a JSON text that is nested less deeply';
  const { line, start } = lineAt(text, fault.offset);
  return `needs a JSON text: expected ${fault.expected} at line ${line}, column ${fault.offset - start + 1}`;
}

/** Gives the digits of the whole number at a path. The text is parsed again only when that is first asked. */
export function digitsFinder(text: string): (path: readonly PropertyKey[]) => unknown {
  let quoted: unknown;
  return (path) => {
    quoted ??= JSON.parse(withQuotedWholeNumbers(text));
    return path.reduce(getProperty, quoted);
  };
}
