// What a codec needs to know about a JSON string that `JSON.parse` does not tell.
import { lineAt } from '../core/lines.js';
import { getProperty } from '../core/type-info.js';
import { syntaxFaultIn, withQuotedWholeNumbers } from './json-syntax.js';

/** Explains why `JSON.parse` refused a string. Lines and columns count from 1. */
export function messageForBadJson(text: string): string {
  const fault = syntaxFaultIn(text);
  // The string is valid, so the engine's recursive parser ran out of stack.
  if (!fault) return 'needs a JSON text that is nested less deeply';
  const { line, start } = lineAt(text, fault.offset);
  return `needs a JSON text: expected ${fault.expected} at line ${line}, column ${fault.offset - start + 1}`;
}

/** Makes a function that returns the digits of the whole number at a path. Its first call parses the string again. */
export function digitsFinder(text: string): (path: readonly PropertyKey[]) => unknown {
  let quoted: unknown;
  return (path) => {
    quoted ??= JSON.parse(withQuotedWholeNumbers(text));
    return path.reduce(getProperty, quoted);
  };
}
