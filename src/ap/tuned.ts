// `ap` on the engine's own `map`, which takes the same steps in the same order, and which alone can recognise
// another realm's Array in ArraySpeciesCreate.
import { apply, uncurryThis } from '../realm/reflect.js';
import type { Ap } from './ap-type.js';
import { apError, notCallable } from './errors.js';

const map = uncurryThis(Array.prototype.map<unknown>);

function callable(element: unknown, index: number): Function {
  if (typeof element !== 'function') throw notCallable(index, element);
  return element;
}

// A method of a class is no constructor, and is strict even in a sloppy bundle, where a missing receiver would become
// the global object. The named parameter gives it length 1.
export const tunedAp = class {
  ap(this: unknown[], argument: unknown): unknown[] {
    if (this === undefined || this === null) throw apError('an array-like', this);
    // The common call has a loop of its own, as reading `arguments` in it costs about a tenth.
    if (arguments.length === 1) return map(this, (fn, index) => callable(fn, index)(argument));
    const args = arguments;
    return map(this, (fn, index) => apply(callable(fn, index), undefined, args));
  }
}.prototype.ap as Ap;
