import '../kernel-chunk.js';
import type { NumberMethods } from '../natives/number.js';
import type { Statics } from '../typing/signature.js';

declare global {
  interface Number extends NumberMethods {}
  interface NumberConstructor extends Statics<NumberMethods> {}
}
