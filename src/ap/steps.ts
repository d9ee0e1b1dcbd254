// `Array.prototype.ap`, step for step as docs/spec.md gives it. The tuned form is tested against this one.
import ArraySpeciesCreate from 'es-abstract/2025/ArraySpeciesCreate.js';
import Call from 'es-abstract/2025/Call.js';
import DefinePropertyOrThrow from 'es-abstract/2025/DefinePropertyOrThrow.js';
import Get from 'es-abstract/2025/Get.js';
import HasProperty from 'es-abstract/2025/HasProperty.js';
import IsArray from 'es-abstract/2025/IsArray.js';
import LengthOfArrayLike from 'es-abstract/2025/LengthOfArrayLike.js';
import ToObject from 'es-abstract/2025/ToObject.js';
import ToString from 'es-abstract/2025/ToString.js';
import { $Array, functionSource } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { defineProperty } from '../realm/reflect.js';
import type { Ap } from './ap-type.js';
import { apError, notCallable } from './errors.js';

/**
 * es-abstract leaves out the step of ArraySpeciesCreate that ignores another realm's %Array%. That constructor is
 * told by its source text, which no trap can observe, and a stand-in array carries the rest of the steps.
 */
function arraySpeciesCreate(original: object, length: number): object {
  if (!IsArray(original)) return ArraySpeciesCreate(original as unknown[], length);
  const C: unknown = Get(original, 'constructor');
  const isForeign = C !== $Array && typeof C === 'function' && functionSource(C) === functionSource($Array);
  const standIn: unknown[] = [];
  defineValue(standIn, 'constructor', isForeign ? undefined : C);
  return ArraySpeciesCreate(standIn, length);
}

/** es-abstract's CreateDataPropertyOrThrow first inspects its target, which a Proxy sees. The spec's does not. */
function createDataPropertyOrThrow(target: object, key: string, value: unknown): void {
  DefinePropertyOrThrow(target, key, {
    '[[Value]]': value,
    '[[Writable]]': true,
    '[[Enumerable]]': true,
    '[[Configurable]]': true,
  });
}

/** es-abstract's IsCallable reads a function's source, and so refuses a class, or a method that is named `class`. */
const isCallable = (value: unknown): boolean => typeof value === 'function';

// A method of a class is no constructor, and is strict even in a sloppy bundle.
export const specifiedAp = class {
  ap(this: unknown, ...args: unknown[]): object {
    // 1. Let O be ? ToObject(this value).
    if (this === undefined || this === null) throw apError('an array-like', this);
    const O = ToObject(this) as ArrayLike<unknown>;
    // 2. Let len be ? LengthOfArrayLike(O).
    const len = LengthOfArrayLike(O);
    // 3. Let A be ? ArraySpeciesCreate(O, len).
    const A = arraySpeciesCreate(O, len);
    // 4. Let k be 0.  5. Repeat, while k < len,  5.d. Set k to k + 1.
    for (let k = 0; k < len; k++) {
      // 5.a. Let Pk be ! ToString(𝔽(k)).
      const Pk = ToString(k);
      // 5.b. Let kPresent be ? HasProperty(O, Pk).  5.c. If kPresent is true, then
      if (HasProperty(O, Pk)) {
        // 5.c.i. Let fn be ? Get(O, Pk).
        const fn: unknown = Get(O, Pk);
        // 5.c.ii. If IsCallable(fn) is false, throw a TypeError exception.
        if (!isCallable(fn)) throw notCallable(k, fn);
        // 5.c.iii. Let result be ? Call(fn, undefined, args).
        const result: unknown = Call(fn as (...args: unknown[]) => unknown, undefined, args);
        // 5.c.iv. Perform ? CreateDataPropertyOrThrow(A, Pk, result).
        createDataPropertyOrThrow(A, Pk, result);
      }
    }
    // 6. Return A.
    return A;
  }
}.prototype.ap as Ap;

defineProperty(specifiedAp, 'length', { value: 1 });
