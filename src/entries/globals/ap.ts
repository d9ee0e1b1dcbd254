import type { Accepting, Results } from '../../ap/ap-type.js';

// Declared in the interfaces themselves, where the declarations of two versions merge as overloads. Two that came
// through `extends` would have to be identical.
declare global {
  interface Array<T> {
    /** Calls each function in the array on the same arguments, and returns the results. */
    ap<Args extends unknown[], Fns extends Accepting<Args>>(this: Fns, ...args: Args): Results<Fns>;
  }
  interface ReadonlyArray<T> {
    /** Calls each function in the array on the same arguments, and returns the results. */
    ap<Args extends unknown[], Fns extends Accepting<Args>>(this: Fns, ...args: Args): Results<Fns>;
  }
}
