// The Fantasy Land method and the Static Land function that follow from each aliased method.
import type { Definer } from '../realm/properties.js';
import { anything, sameType } from './checks.js';
import type { Method } from './class.js';
import { callCurried, setNameAndLength } from './curried-method.js';
import type { Implementation, TypeInfo } from './type-info.js';

/** A type, or the inert tables of a native. It is read at each call, as an instance may be replaced. */
type Holder = Pick<TypeInfo, 'prototype' | 'statics'>;

const uncurried =
  (type: Holder, { key, takes, constant, fromAlias }: Method): Implementation =>
  (self, first, second) =>
    callCurried((constant ? type.statics : type.prototype)[key], takes.length, [
      self,
      fromAlias ? fromAlias(first) : first,
      second,
    ]);

export function staticLandFunction(type: Holder, method: Method): Function {
  const { alias, takes, constant } = method;
  const call = uncurried(type, method);
  const arity = takes.length;
  if (constant)
    return setNameAndLength(alias!, arity, (first: unknown, second: unknown) => call(undefined, first, second));
  // Static Land keeps the order of two operands of one type, and otherwise passes the container last.
  const keepsOrder = alias !== 'ap' && (takes[0] === sameType || takes[0] === anything);
  const containerLast = (...args: unknown[]) => call(args[arity], args[0], args[1]);
  return setNameAndLength(alias!, arity + 1, keepsOrder ? call : containerLast);
}

export function defineAliases(type: TypeInfo, method: Method, put: Definer): void {
  const name = `fantasy-land/${method.alias}`;
  const staticLand = staticLandFunction(type, method);
  put(type.representative, method.alias!, staticLand);
  if (method.constant) {
    put(type.representative, name, staticLand);
    if (type.constructors) put(type.constructors, name, staticLand);
    return;
  }
  const call = uncurried(type, method);
  const { aliased } = {
    aliased(this: unknown, first: unknown, second: unknown) {
      return call(this, first, second);
    },
  };
  put(type.prototype, name, setNameAndLength(name, method.takes.length, aliased));
}
