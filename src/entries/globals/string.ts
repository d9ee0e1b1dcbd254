import type { StringMethods } from '../../natives/parts.generated.js';
import type { Statics } from '../../typing/signature.js';

declare global {
  interface String extends StringMethods {}
  interface StringConstructor extends Statics<StringMethods> {}
}
