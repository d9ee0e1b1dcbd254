import type { BooleanMethods } from '../../natives/parts.generated.js';
import type { Statics } from '../../typing/signature.js';

declare global {
  interface Boolean extends BooleanMethods {}
  interface BooleanConstructor extends Statics<BooleanMethods> {}
}
