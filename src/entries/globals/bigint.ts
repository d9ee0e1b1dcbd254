import type { BigIntMethods } from '../../natives/parts.generated.js';
import type { Statics } from '../../typing/signature.js';

declare global {
  interface BigInt extends BigIntMethods {}
  interface BigIntConstructor extends Statics<BigIntMethods> {}
}
