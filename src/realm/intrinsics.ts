// The built-ins that the type class methods need, captured at load. Code that a method can reach uses these, and
// avoids spread, array destructuring and `for…of` too, since those call the array iterator.
import { uncurryThis } from './reflect.js';

export const $Array = Array;
export const $BigInt = BigInt;
export const $Map = Map;
export const $Number = Number;
export const $RangeError = RangeError;
export const $String = String;

export const create = Object.create;
export const getPrototypeOf = Reflect.getPrototypeOf;
export const isArray = Array.isArray as (value: unknown) => value is readonly unknown[];
export const isFinite = Number.isFinite;
export const ownKeys = Reflect.ownKeys;
export const quote = JSON.stringify;
export const symbolKeyFor = Symbol.keyFor;

export const functionPrototype = Function.prototype;
export const functionSource = uncurryThis(functionPrototype.toString);
export const hasOwn = uncurryThis(Object.prototype.hasOwnProperty);
export const tagOf = uncurryThis(Object.prototype.toString);
export const timeOf = uncurryThis(Date.prototype.getTime);
export const digitsOf = uncurryThis(BigInt.prototype.toString);

export const mapGet = uncurryThis(Map.prototype.get) as <K, V>(map: Map<K, V>, key: K) => V | undefined;
export const mapSet = uncurryThis(Map.prototype.set) as <K, V>(map: Map<K, V>, key: K, value: V) => unknown;
