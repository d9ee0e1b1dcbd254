import type { BooleanMethods } from '../../natives/methods.generated.js';
import type { Statics } from '../../type-level/signature.js';

declare global {
  interface Boolean extends BooleanMethods {}
  interface BooleanConstructor extends Statics<BooleanMethods> {}
}
