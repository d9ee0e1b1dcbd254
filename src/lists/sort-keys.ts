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

export const SEPARATE_KEYS = 'For several keys, pass each function as an argument of its own';

/** The functions among the arguments. The index and the array that `map` passes are ignored. */
const someKeys: Check = (given, name) => {
  const args = given as readonly unknown[];
  if (isArray(args[0])) fail(name, 'a function', args[0], $TypeError, SEPARATE_KEYS);
  const keys = [aFunction(args[0], name)];
  for (let i = 1; i < args.length; i++) {
    const key = args[i];
    if (!isFunction(key)) continue;
    if (key.length > 1)
      fail(name, 'keys of one parameter, and no comparator', key, $TypeError, 'To order the other way, use descending');
    push(keys, key as Callback);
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
  toMethod: toVariadicMethod,
});
