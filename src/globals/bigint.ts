import '../kernel-chunk.js';
import type { BigIntMethods } from '../natives/bigint.js';
import type { Statics } from '../typing/signature.js';

declare global {
  interface BigInt extends BigIntMethods {}
  interface BigIntConstructor extends Statics<BigIntMethods> {}
}
