// Ramda calls `.ap` on anything that has it, expecting "every combination". It looks for `fantasy-land/ap` first,
// so a lawful one keeps it away from `Array.prototype.ap`.
import { apError, notCallable } from './errors.js';

export const GUARD_KEY = 'fantasy-land/ap';

// A class makes it strict, as it does `ap`.
export const ramdaGuard = class {
  [GUARD_KEY](this: ArrayLike<unknown>, fns: ArrayLike<unknown>): unknown[] {
    if (typeof fns !== 'object' || !(fns?.length >= 0)) throw apError('an array-like', fns);
    const result: unknown[] = [];
    for (let i = 0; i < fns.length; i++) {
      const fn = fns[i];
      for (let j = 0; j < this.length; j++) {
        if (typeof fn !== 'function') throw notCallable(i, fn);
        result[result.length] = fn(this[j]);
      }
    }
    return result;
  }
}.prototype[GUARD_KEY];
