// Turns an implementation into the method that users call: curried, checked, and shaped like a built-in.
import { concatArrays, forEach, pushAll } from '../realm/arrays.js';
import { ownKeys } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { apply, defineProperty } from '../realm/reflect.js';
import { unboxAs } from './checks.js';
import type { Method } from './class.js';
import { throwIfRefused } from './errors.js';
import { getProperty, type Implementation, type TypeTest } from './type-info.js';

/** Sets a function's `name` and `length`, with the attributes that the language gives them. */
export function setNameAndLength<F extends Function>(name: string, length: number, fn: F): F {
  defineProperty(fn, 'name', { value: name });
  defineProperty(fn, 'length', { value: length });
  return fn;
}

/** A method of up to two arguments: of values or, with a `holder` to stand for them, of the representative. */
export function toCurriedMethod(
  type: TypeTest,
  method: Pick<Method, 'name' | 'takes' | 'checkExtra'>,
  implementation: Implementation,
  holder?: object,
): Function {
  // A sloppy bundle would box each receiver, and put the global object in place of a missing one.
  'use strict';
  const { name, takes, checkExtra } = method;
  const { has } = type;
  const receiver = (self: unknown) => holder ?? (has(self) ? self : unboxAs(type, self, name, 'a receiver'));
  const checkFirst = takes[0];
  const checkSecond = takes[1];
  // Method syntax gives a function that has its name from the start, and that is not a constructor.
  // A parameter with a default does not count towards its `length`.
  if (!checkFirst) {
    return {
      [name](extra: unknown = undefined) {
        checkExtra?.(extra);
        return throwIfRefused(name, implementation(receiver(this)));
      },
    }[name];
  }
  if (!checkSecond) {
    return {
      [name](argument: unknown, extra: unknown = undefined) {
        checkExtra?.(extra);
        return throwIfRefused(name, implementation(receiver(this), checkFirst(argument, name, type)));
      },
    }[name];
  }
  const finish = (self: unknown, first: unknown, second: unknown) =>
    throwIfRefused(name, implementation(self, first, checkSecond(second, name, type)));
  return {
    [name](argument: unknown) {
      checkExtra?.(arguments[2]);
      const self = receiver(this);
      const first = checkFirst(argument, name, type);
      return arguments.length > 1
        ? finish(self, first, arguments[1])
        : (second: unknown) => finish(self, first, second);
    },
  }[name];
}

/** As `toCurriedMethod`, for a method of more than two arguments. Only a user's class has one, and it checks none. */
export const toLongMethod: typeof toCurriedMethod = (type, { name, takes }, implementation, holder) => {
  const receiverOf = toCurriedMethod(type, { name, takes: [] }, (self) => self, holder);
  return {
    [name](_: unknown) {
      const args = pushAll([apply(receiverOf, this, [])], arguments);
      return collectArguments(implementation, takes.length + 1, args);
    },
  }[name];
};

/** Calls `fn` once it has `count` arguments, which may come one at a time or together. */
export function collectArguments(fn: Function, count: number, args: unknown[]): unknown {
  if (args.length < count) {
    return (next: unknown, ...more: unknown[]) =>
      collectArguments(fn, count, pushAll(concatArrays(args, [next]), more));
  }
  args.length = count;
  return apply(fn, undefined, args);
}

/** `fn`, taking its arguments one at a time. With none to take, it is called at once. */
export function curry(fn: (...args: unknown[]) => unknown, arity: number): unknown {
  // The short forms make no array, which makes a constructor eight times as fast.
  if (arity === 1) return (a: unknown) => fn(a);
  if (arity === 2) return (a: unknown) => (b: unknown) => fn(a, b);
  if (arity === 3) return (a: unknown) => (b: unknown) => (c: unknown) => fn(a, b, c);
  return arity ? (a: unknown) => curry((...rest) => apply(fn, undefined, concatArrays([a], rest)), arity - 1) : fn();
}

/** Calls a curried method with arguments `1` to `arity` of `args`, on `args[0]`. */
export function callCurried(method: unknown, arity: number, args: readonly unknown[]): unknown {
  let result: unknown = apply(method as Function, args[0], arity ? [args[1]] : []);
  for (let i = 2; i <= arity; i++) result = (result as Function)(args[i]);
  return result;
}

/** Adds methods under string or symbol keys, with the attributes of built-in ones. */
export function defineMethods(target: object, methods: object): void {
  forEach(ownKeys(methods), (key) => defineValue(target, key, getProperty(methods, key)));
}
