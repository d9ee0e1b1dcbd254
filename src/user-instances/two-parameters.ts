// An instance's function gets its value as `this`. One that was written as `(a, b) => …` gets no `b`, and one that was
// written as `(a) => (b) => …` returns a function. Either would give a wrong answer with no error.
import { fail } from '../core/errors.js';
import { isFunction } from '../core/type-info.js';
import { $TypeError, apply } from '../realm/reflect.js';

/**
 * The count of parameters proves nothing, as a second one may be an option. But the mistaken function finds a value
 * equal to itself only when it gets that value twice.
 */
export function refusingTwoParameters(
  written: Function,
  label: string,
  name: string,
  meansEqual: (result: unknown) => boolean,
): Function {
  function findsEqual(receiver: unknown, args: unknown[]): boolean {
    try {
      return meansEqual(apply(written, receiver, args));
    } catch {
      return false;
    }
  }
  function refuse(): never {
    const form = `Write ${name}(other) { … }, and use this for the first value`;
    return fail(label, `a method of one parameter as ${name}`, written, $TypeError, form);
  }
  const declaresTwo = written.length > 1;
  return function (this: unknown, other: unknown) {
    'use strict';
    if (declaresTwo && !findsEqual(this, [this]) && findsEqual(undefined, [this, this])) refuse();
    const result: unknown = apply(written, this, [other]);
    return isFunction(result) ? refuse() : result;
  };
}
