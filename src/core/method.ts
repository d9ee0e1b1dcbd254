// Turns an implementation into the method that users call: curried, checked, and shaped like a built-in.
import { concatArrays } from '../realm/arrays.js';
import { define } from '../realm/define.js';
import { apply, defineProperty } from '../realm/reflect.js';
import { unboxAs } from './checks.js';
import type { Method } from './class.js';
import { settle } from './errors.js';
import type { Implementation, TypeRecord } from './records.js';

/** Sets a function's `name` and `length`, with the attributes that the language gives them. */
export function named<F extends Function>(name: string, length: number, fn: F): F {
  defineProperty(fn, 'name', { value: name });
  defineProperty(fn, 'length', { value: length });
  return fn;
}

/** A method of values or, with `receiver`, of the representative. */
export function toMethod(
  type: TypeRecord,
  { name, takes }: Pick<Method, 'name' | 'takes'>,
  implementation: Implementation,
  receiver = (self: unknown) => (type.has(self) ? self : unboxAs(type, self, name, 'a receiver')),
): Function {
  const check = takes[0];
  // Method syntax gives a function that has its name from the start, and that is not a constructor.
  if (!check) {
    return {
      [name]() {
        return settle(name, implementation(receiver(this)));
      },
    }[name];
  }
  if (takes.length === 1) {
    return {
      [name](argument: unknown) {
        return settle(name, implementation(receiver(this), check(argument, name, type)));
      },
    }[name];
  }
  /** `given` is the receiver and the arguments so far. */
  const take = (given: unknown[], argument: unknown): unknown => {
    const all = concatArrays(given, [takes[given.length - 1](argument, name, type)]);
    return all.length > takes.length
      ? settle(name, apply(implementation, undefined, all))
      : (next: unknown) => take(all, next);
  };
  return {
    [name](argument: unknown) {
      return take([receiver(this)], argument);
    },
  }[name];
}

/** `fn`, taking its arguments one at a time. With none to take, it is called at once. */
export function curry(fn: (...args: unknown[]) => unknown, arity: number): unknown {
  if (arity === 1) return (first: unknown) => fn(first);
  if (arity === 2) return (first: unknown) => (second: unknown) => fn(first, second);
  const collect = (given: unknown[]): unknown =>
    given.length < arity ? (next: unknown) => collect(concatArrays(given, [next])) : apply(fn, undefined, given);
  return collect([]);
}

/** Calls a curried method with arguments `1` to `arity` of `args`, on `args[0]`. */
export function callCurried(method: unknown, arity: number, args: readonly unknown[]): unknown {
  let result: unknown = apply(method as Function, args[0], arity ? [args[1]] : []);
  for (let i = 2; i <= arity; i++) result = (result as Function)(args[i]);
  return result;
}

/** Adds methods under string or symbol keys, with the attributes of built-in ones. */
export function defineMethods(target: object, methods: object): void {
  for (const key of Reflect.ownKeys(methods)) define(target, key, Reflect.get(methods, key));
}
