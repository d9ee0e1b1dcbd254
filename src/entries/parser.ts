// Parser combinators, and `read`. Nothing here changes the realm.
import '../types/all-instances.js';

export {
  between,
  choice,
  label,
  lazy,
  located,
  lookAhead,
  notFollowedBy,
  optional,
  seq,
  where,
} from '../parser/combinators.js';
export { parse, type ParseFailure } from '../parser/parse.js';
export { ParserTR, type Parser } from '../parser/parser.js';
export { eof, regex, satisfy, string, token, tokenWith } from '../parser/primitives.js';
export { read } from '../parser/read.js';
export { Read } from '../parser/read-class.js';
export { chainl, chainr, many, sepBy, some } from '../parser/repetition.js';

// For emitted declarations: see inferred-types.ts.
export type {} from './prelude.js';
