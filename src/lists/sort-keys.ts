// How the list functions that go by Ord take their key functions.
import { aFunction, type Check } from '../core/checks.js';
import type { Method, TypedImplementation } from '../core/class.js';
import { toCurriedMethod } from '../core/curried-method.js';
import { fail } from '../core/errors.js';
import { isFunction, type Callback } from '../core/type-info.js';
import { copyArray, push } from '../realm/arrays.js';
import { isArray } from '../realm/intrinsics.js';
import { $TypeError, apply } from '../realm/reflect.js';
import { listMethod, type ListMethod } from './list-method.js';
import { assertNoDirection, refuseComparator, refusingComparator } from './sort-habits.js';

export const SEPARATE_KEYS = 'For several keys, pass each function as an argument of its own';

export const DIRECTION_OF_KEYS =
  'Pass each key as an argument of its own, and wrap it in descending to order the other way';

/** The functions among the arguments. The index and the array that `map` passes are ignored. */
const someKeys: Check = (given, name) => {
  const args = given as readonly unknown[];
  if (isArray(args[0])) fail(name, 'a function', args[0], $TypeError, SEPARATE_KEYS);
  const keys = [refusingComparator(aFunction(args[0], name), name)];
  for (let i = 1; i < args.length; i++) {
    const key = args[i] as Callback;
    if (isFunction(key)) push(keys, key.length > 1 ? refuseComparator(key, name) : key);
    else if (isFunction(args[i - 1])) assertNoDirection(key, name, DIRECTION_OF_KEYS);
  }
  return keys;
};

const toVariadicMethod: Method['toMethod'] = (type, method, implementation) => {
  const { name } = method;
  const takingArray = toCurriedMethod(type, method, implementation);
  return {
    [name](_: unknown) {
      return apply(takingArray, this, [copyArray(arguments)]);
    },
  }[name];
};

/** A list method that takes one key or more. Its implementation gets them in an array. */
export const methodOfKeys = (name: string, implementation: TypedImplementation<readonly unknown[]>): ListMethod => ({
  ...listMethod(name, { takes: [someKeys], instead: '' }, implementation),
  checkExtra: undefined,
  isVariadic: true,
  toMethod: toVariadicMethod,
});
