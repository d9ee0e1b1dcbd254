import type { NumberMethods } from '../../natives/parts.generated.js';
import type { Statics } from '../../typing/signature.js';

declare global {
  interface Number extends NumberMethods {}
  interface NumberConstructor extends Statics<NumberMethods> {}
}
