// The built-ins that the type class methods need, captured at load. In code that a method can reach, the linter refuses
// a global, and also spread, array destructuring and `for…of`, since those call the array iterator.
import { uncurryThis } from './reflect.js';

export const $Array = Array;
export const $BigInt = BigInt;
export const $Date = Date;
export const $Error = Error;
export const $Float64Array = Float64Array;
export const $JSON: JSON & { isRawJSON?(value: unknown): boolean } = JSON;
export const $Map = Map;
export const $Math = Math;
export const $Number = Number;
export const $Promise = Promise;
export const $RangeError = RangeError;
export const $Set = Set;
export const $String = String;
export const $Symbol = Symbol;
export const $Uint8Array = Uint8Array;

export const assign = Object.assign;
export const create = Object.create;
export const getPrototypeOf = Reflect.getPrototypeOf;
export const isArray = Array.isArray as (value: unknown) => value is readonly unknown[];
export const ownKeys = Reflect.ownKeys;
export const quote = JSON.stringify;
export const stringKeysOf = Object.keys;
export const symbolKeysOf = Object.getOwnPropertySymbols;

// A bundler does not know that these are safe to leave unread.
export const functionPrototype = /* @__PURE__ */ Reflect.get(Function, 'prototype');
export const imul = /* @__PURE__ */ Reflect.get(Math, 'imul');
export const isFinite = /* @__PURE__ */ Reflect.get(Number, 'isFinite');
export const isView = /* @__PURE__ */ Reflect.get(ArrayBuffer, 'isView');
export const naturalLog = /* @__PURE__ */ Reflect.get(Math, 'log');
export const round = /* @__PURE__ */ Reflect.get(Math, 'round');
export const symbolFor = /* @__PURE__ */ Reflect.get(Symbol, 'for');
export const symbolKeyFor = /* @__PURE__ */ Reflect.get(Symbol, 'keyFor');

/** A method of a built-in class, receiver first. Each call is marked pure, so a bundler keeps only those in use. */
const capture = <F>(owner: Function, name: string): F => uncurryThis(owner.prototype[name]) as F;

type ForEach = (collection: unknown, visit: (value: unknown, key: unknown) => void) => void;

export const functionSource = /* @__PURE__ */ capture<(fn: Function) => string>(Function, 'toString');
export const hasOwn = /* @__PURE__ */ capture<(o: unknown, key: PropertyKey) => boolean>(Object, 'hasOwnProperty');
export const isEnumerable = /* @__PURE__ */ capture<typeof hasOwn>(Object, 'propertyIsEnumerable');
export const isPrototypeOf = /* @__PURE__ */ capture<(parent: unknown, o: unknown) => boolean>(Object, 'isPrototypeOf');
export const objectToString = /* @__PURE__ */ capture<(value: unknown) => string>(Object, 'toString');
export const joinTexts = /* @__PURE__ */ capture<(texts: readonly unknown[], between: string) => string>(Array, 'join');
export const includes = /* @__PURE__ */ capture<(xs: readonly unknown[], x: unknown) => boolean>(Array, 'includes');
export const sortArray = /* @__PURE__ */ capture<<A>(xs: A[], by?: (a: A, b: A) => number) => A[]>(Array, 'sort');
export const sortTypedArray = /* @__PURE__ */ capture<(xs: Float64Array) => unknown>(Float64Array, 'sort');
export const sliceText = /* @__PURE__ */ capture<(text: string, from: number, to?: number) => string>(String, 'slice');
export const toLowerCase = /* @__PURE__ */ capture<(text: string) => string>(String, 'toLowerCase');
export const charCodeAt = /* @__PURE__ */ capture<(text: string, index: number) => number>(String, 'charCodeAt');
export const getTime = /* @__PURE__ */ capture<(date: unknown) => number>(Date, 'getTime');
export const digitsOf = /* @__PURE__ */ capture<(n: bigint, radix: number) => string>(BigInt, 'toString');

export const mapHas = /* @__PURE__ */ capture<(map: unknown, key: unknown) => boolean>(Map, 'has');
export const mapGet = /* @__PURE__ */ capture<<K, V>(map: Map<K, V>, key: K) => V | undefined>(Map, 'get');
export const mapSet = /* @__PURE__ */ capture<<K, V>(map: Map<K, V>, key: K, value: V) => unknown>(Map, 'set');
export const mapForEach = /* @__PURE__ */ capture<ForEach>(Map, 'forEach');
export const setHas = /* @__PURE__ */ capture<typeof mapHas>(Set, 'has');
export const setAdd = /* @__PURE__ */ capture<<A>(set: Set<A>, member: A) => unknown>(Set, 'add');
export const setForEach = /* @__PURE__ */ capture<ForEach>(Set, 'forEach');

export const promiseThen = /* @__PURE__ */ capture<
  (promise: unknown, onValue?: (value: unknown) => unknown, onError?: (error: unknown) => unknown) => Promise<unknown>
>(Promise, 'then');

/** A Promise of this realm is itself, and any other thenable is listened to once. */
export const toPromise: (value: unknown) => Promise<unknown> = /* @__PURE__ */ Promise.resolve.bind(Promise);
