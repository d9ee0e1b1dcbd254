import '../kernel-chunk.js';
import type { BooleanMethods } from '../natives/boolean.js';
import type { Statics } from '../typing/signature.js';

declare global {
  interface Boolean extends BooleanMethods {}
  interface BooleanConstructor extends Statics<BooleanMethods> {}
}
