import '../kernel-chunk.js';
import type { StringMethods } from '../natives/string.js';
import type { Statics } from '../typing/signature.js';

declare global {
  interface String extends StringMethods {}
  interface StringConstructor extends Statics<StringMethods> {}
}
