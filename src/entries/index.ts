import type { Accepting, Results } from '../ap/ap-type.js';
import { chooseAp } from '../ap/probe.js';
import { apply } from '../realm/reflect.js';

const polyfill = chooseAp();

/** Calls each function on the same arguments, and returns the results. */
function ap<Args extends unknown[], Fns extends Accepting<Args>>(fns: Fns, ...args: Args): Results<Fns>;
function ap<Args extends unknown[], Result>(fns: ArrayLike<(...args: Args) => Result>, ...args: Args): Result[];
function ap(fns: unknown, ...args: unknown[]): unknown {
  return apply(polyfill, fns, args);
}

export default ap;

// For emitted declarations: see inferred-types.ts.
export type {} from './prelude.js';
