import type { ArrayMethods } from '../../natives/methods.generated.js';
import type { Statics } from '../../type-level/signature.js';

declare global {
  interface Array<T> extends ArrayMethods {}
  interface ReadonlyArray<T> extends ArrayMethods {}
  interface ArrayConstructor extends Statics<ArrayMethods> {}
}
