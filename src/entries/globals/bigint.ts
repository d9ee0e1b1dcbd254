import type { BigIntMethods } from '../../natives/methods.generated.js';
import type { Statics } from '../../type-level/signature.js';

declare global {
  interface BigInt extends BigIntMethods {}
  interface BigIntConstructor extends Statics<BigIntMethods> {}
}
