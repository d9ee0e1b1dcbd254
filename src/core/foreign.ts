// The values of other libraries, which have Fantasy Land's methods.
import { isArray } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { fail } from './errors.js';
import { getProperty, isFunction } from './type-info.js';

/** An array has `fantasy-land/ap` once `ap` is installed, but is still an array. */
export const isForeign = (key: string | undefined, value: unknown): boolean =>
  !!key && !isArray(value) && isFunction(getProperty(value, key));

export function callAlias(alias: string, self: unknown, args: readonly unknown[]): unknown {
  const method = getProperty(self, `fantasy-land/${alias}`) ?? fail(alias, 'a Fantasy Land value', self);
  return apply(method as Function, self, args);
}
