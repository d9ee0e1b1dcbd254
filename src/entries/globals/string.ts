import type { StringMethods } from '../../natives/methods.generated.js';
import type { Statics } from '../../type-level/signature.js';

declare global {
  interface String extends StringMethods {}
  interface StringConstructor extends Statics<StringMethods> {}
}
