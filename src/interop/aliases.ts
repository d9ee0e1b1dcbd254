// The Fantasy Land method and the Static Land function that follow from each aliased method.
import { aFunction } from '../core/checks.js';
import type { Method } from '../core/class.js';
import { callCurried, named } from '../core/method.js';
import type { TypeRecord } from '../core/records.js';
import type { Put } from '../realm/define.js';
import { hasOwn } from '../realm/intrinsics.js';

/** Static Land passes the container last to these, and the receiver first to the rest. */
const CONTAINER_LAST = ['map', 'ap', 'chain', 'reduce', 'traverse'];

/** Both specifications fold with a function of two arguments. */
const curryReducer = (reducer: Function) => (result: unknown) => (element: unknown) => reducer(result, element);

/** Calls the method with uncurried arguments. It is looked up each time, as an instance may be replaced. */
const uncurried =
  (type: TypeRecord, { key, alias, takes, constant }: Method) =>
  (self: unknown, first: unknown, second: unknown) =>
    callCurried((constant ? type.statics : type.prototype)[key], takes.length, [
      self,
      alias === 'reduce' ? curryReducer(aFunction(first, alias)) : first,
      second,
    ]);

export function staticLandFunction(type: TypeRecord, method: Method, alias: string): Function {
  const call = uncurried(type, method);
  const arity = method.takes.length;
  if (method.constant) return named(alias, arity, (argument: unknown) => call(undefined, argument, undefined));
  const containerLast = (...args: unknown[]) => call(args[arity], args[0], args[1]);
  return named(alias, arity + 1, CONTAINER_LAST.includes(alias) ? containerLast : call);
}

function fantasyLandMethod(type: TypeRecord, method: Method, name: string): Function {
  const call = uncurried(type, method);
  const { aliased } = {
    aliased(this: unknown, first: unknown, second: unknown) {
      return call(this, first, second);
    },
  };
  return named(name, method.takes.length, aliased);
}

/** Puts the aliases that a type lacks so far. One that its author wrote is left alone, and a native gets none. */
export function putAliases(type: TypeRecord, method: Method, put: Put): void {
  const { alias, constant } = method;
  const { representative, constructors } = type;
  if (!alias || type.statics !== representative) return;
  const name = `fantasy-land/${alias}`;
  const staticLand = staticLandFunction(type, method, alias);
  const putNew: Put = (target, key, value) => hasOwn(target, key) || put(target, key, value);
  putNew(representative, alias, staticLand);
  if (constant) {
    putNew(representative, name, staticLand);
    if (constructors) putNew(constructors, name, staticLand);
  } else {
    putNew(type.prototype, name, fantasyLandMethod(type, method, name));
  }
}
