// The six natives that a shim can give methods to, and the plain record. Each test is written out, as it checks the receiver of every call.
import { isArray } from '../realm/intrinsics.js';
import { isRecord, type Native } from './natives.js';
import { isFunction, type TypeTest } from './type-info.js';

export interface NativeType extends TypeTest {
  readonly name: Native;
}

export const arrayType: NativeType = { name: 'Array', has: isArray };

export const functionType: NativeType = { name: 'Function', has: isFunction };

export const stringType: NativeType = { name: 'String', has: (value) => typeof value === 'string' };

export const numberType: NativeType = { name: 'Number', has: (value) => typeof value === 'number' };

export const bigintType: NativeType = { name: 'BigInt', has: (value) => typeof value === 'bigint' };

export const booleanType: NativeType = { name: 'Boolean', has: (value) => typeof value === 'boolean' };

export const recordType: NativeType = { name: 'Object', has: isRecord };
