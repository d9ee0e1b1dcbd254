import type { Accepting, Results } from '../../ap/ap-type.js';

interface ArrayAp {
  /** Calls each function in the array on the same arguments, and returns the results. */
  ap<Args extends unknown[], Fns extends Accepting<Args>>(this: Fns, ...args: Args): Results<Fns>;
}

declare global {
  interface Array<T> extends ArrayAp {}
  interface ReadonlyArray<T> extends ArrayAp {}
}
