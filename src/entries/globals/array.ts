import type { ArrayMethods } from '../../natives/parts.generated.js';
import type { Statics } from '../../typing/signature.js';

declare global {
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
  interface ArrayConstructor extends Statics<ArrayMethods> {}
}
