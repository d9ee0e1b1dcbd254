// The records of the six natives. Their methods live in inert tables, so look-up works with nothing installed.
import { create, getPrototypeOf, isArray, tagOf, timeOf } from '../realm/intrinsics.js';
import { uncurryThis } from '../realm/reflect.js';
import { emptyRecord, read, variantOf, type Table, type TypeRecord } from './records.js';

/** By `typeof`. */
const scalarTypes: Table<TypeRecord | undefined> = create(null);
/** By the tag that `Object.prototype.toString` gives a box. */
const unboxers: Table<((box: unknown) => unknown) | undefined> = create(null);

const nativeType = (representative: Function, has: TypeRecord['has']): TypeRecord => ({
  ...emptyRecord(representative.name),
  id: representative.name,
  representative,
  prototype: create(null),
  statics: create(null),
  has,
});

function primitiveType(representative: Function, has: TypeRecord['has']): TypeRecord {
  unboxers[`[object ${representative.name}]`] = uncurryThis(representative.prototype.valueOf);
  return (scalarTypes[representative.name.toLowerCase()] = nativeType(representative, has));
}

export const arrayType = nativeType(Array, isArray);
// A nullary constructor is callable, but its type is its own.
export const functionType = nativeType(Function, (value) => typeof value === 'function' && !variantOf(value));
export const stringType = primitiveType(String, (value) => typeof value === 'string');
export const numberType = primitiveType(Number, (value) => typeof value === 'number');
export const bigintType = primitiveType(BigInt, (value) => typeof value === 'bigint');
export const booleanType = primitiveType(Boolean, (value) => typeof value === 'boolean');

export const nativeTypes = [arrayType, functionType, stringType, numberType, bigintType, booleanType];

/** Calls a built-in that checks its receiver's brand. A tag can be forged, so the tag alone proves nothing. */
function tryBranded<Result>(branded: (value: never) => Result, value: unknown): Result | undefined {
  try {
    return branded(value as never);
  } catch {
    return undefined;
  }
}

/** The primitive inside a box of any realm. Any other value is itself. */
export function unbox(value: unknown): unknown {
  const unboxer = typeof value === 'object' && unboxers[tagOf(value)];
  return unboxer ? (tryBranded(unboxer, value) ?? value) : value;
}

/** The time of a Date of any realm, or `undefined` for any other value. */
export const dateTime = (value: unknown): number | undefined =>
  tagOf(value) === '[object Date]' ? tryBranded(timeOf, value) : undefined;

/** Whether the value is an object literal of any realm, or has no prototype. */
export function isRecord(value: unknown): value is Table {
  if (tagOf(value) !== '[object Object]') return false;
  const prototype = getPrototypeOf(value as object);
  return !prototype || !getPrototypeOf(prototype);
}

export const nativeTypeOf = (value: unknown): TypeRecord | undefined =>
  isArray(value) ? arrayType : functionType.has(value) ? functionType : scalarTypes[typeof unbox(value)];

/** The native that a constructor of any realm represents. */
export function nativeRepresentedBy(value: unknown): TypeRecord | undefined {
  if (typeof value !== 'function') return undefined;
  // Each native's prototype is a value of that native, except BigInt's.
  return tagOf(value.prototype) === '[object BigInt]' ? bigintType : nativeTypeOf(read(value, 'prototype'));
}
