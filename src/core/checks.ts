// What a method's arguments must be.
import { $BigInt, isArray, promiseThen, toPromise } from '../realm/intrinsics.js';
import { $TypeError } from '../realm/reflect.js';
import { adviceInPlaceOf, fail } from './errors.js';
import { bigintType, numberType } from './native-types.js';
import { basicNativeOf, isThenable, unbox } from './natives.js';
import type { Callback, TypeTest } from './type-info.js';

/** Gives back the argument as an implementation should see it, or throws. `type` is the receiver's. */
export type Check = (value: unknown, method: string, type: TypeTest) => unknown;

/** The slow half of a type check: a box counts as its primitive, and anything else is an error. */
export function unboxAs(type: TypeTest, value: unknown, method: string, role: string): unknown {
  const primitive = unbox(value);
  if (type.has(primitive)) return primitive;
  const advice = adviceInPlaceOf(type.name, value) ?? type.adviceOnMixing?.[basicNativeOf(primitive)!];
  return fail(method, `${role} of type ${type.name}`, value, $TypeError, advice);
}

export const anything: Check = (value) => value;

export const sameType: Check = (value, method, type) =>
  type.has(value) ? value : unboxAs(type, value, method, 'an argument');

export const aFunction = (value: unknown, method: string): Callback =>
  typeof value === 'function' ? (value as Callback) : fail(method, 'a function', value);

export const anArray = (value: unknown, method: string): readonly unknown[] =>
  isArray(value) ? value : fail(method, 'an Array', value);

export const aBigInt = (value: unknown, method: string): bigint => sameType(value, method, bigintType) as bigint;

export const aNumber = (value: unknown, method: string): number => sameType(value, method, numberType) as number;

/** An index or a count. An implementation always sees a BigInt. */
export function aWholeNumber(value: unknown, method: string): bigint {
  const n = unbox(value);
  return typeof n === 'bigint' || (typeof n === 'number' && n % 1 === 0)
    ? $BigInt(n)
    : fail(method, 'a BigInt or a whole Number', value);
}

/** Whether a test passed. A Promise is truthy whatever it will hold, so it is refused. */
export function hasPassed(answer: unknown, caller: string, advice?: string): boolean {
  if (typeof answer === 'boolean' || !isThenable(answer)) return !!answer;
  // Nothing else would listen to it.
  promiseThen(toPromise(answer), undefined, () => {});
  return fail(caller, 'a test that is not asynchronous', answer, $TypeError, advice);
}

/** For a test of a container's elements. */
export const AWAIT_FIRST = 'Await the answers first, and then test by those';
