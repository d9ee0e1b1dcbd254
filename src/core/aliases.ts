// The Fantasy Land method and the Static Land function that follow from each aliased method.
import type { Put } from '../realm/define.js';
import { anything, sameType } from './checks.js';
import type { Method } from './class.js';
import { callCurried, named } from './method.js';
import type { Implementation, TypeRecord } from './records.js';

/** The method or its inert table. It is read at each call, as an instance may be replaced. */
type Holder = Pick<TypeRecord, 'prototype' | 'statics'>;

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
  if (constant) return named(alias!, arity, (first: unknown, second: unknown) => call(undefined, first, second));
  // Static Land keeps the order of two operands of one type, and otherwise passes the container last.
  const keepsOrder = alias !== 'ap' && (takes[0] === sameType || takes[0] === anything);
  return named(alias!, arity + 1, keepsOrder ? call : (...args: unknown[]) => call(args[arity], args[0], args[1]));
}

export function putAliases(type: TypeRecord, method: Method, put: Put): void {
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
  put(type.prototype, name, named(name, method.takes.length, aliased));
}
