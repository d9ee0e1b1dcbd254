// The values of other libraries, which have Fantasy Land's methods.
import { isArray } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { fail } from './errors.js';
import { isFunction, read } from './records.js';

/** An array has `fantasy-land/ap` once `ap` is installed, but is still an array. */
export const isForeign = (key: string | undefined, value: unknown): boolean =>
  !!key && !isArray(value) && isFunction(read(value, key));

export const callAlias = (alias: string, self: unknown, args: readonly unknown[]): unknown =>
  apply((read(self, `fantasy-land/${alias}`) as Function) ?? fail(alias, 'a Fantasy Land value', self), self, args);
