import type { NumberMethods } from '../../natives/methods.generated.js';
import type { Statics } from '../../type-level/signature.js';

declare global {
  interface Number extends NumberMethods {}
  interface NumberConstructor extends Statics<NumberMethods> {}
}
