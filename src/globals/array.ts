import '../kernel-chunk.js';
import type { ArrayMethods } from '../natives/array.js';
import type { Statics } from '../typing/signature.js';

declare global {
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
  interface ArrayConstructor extends Statics<ArrayMethods> {}
}
