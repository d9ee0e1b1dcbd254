// Runs a Standard Schema.
import type { Reject } from '../core/description.js';
import { getProperty, isObject } from '../core/type-info.js';

type PathSegment = PropertyKey | { readonly key: PropertyKey };

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly {
    readonly message: string;
    readonly path?: readonly PathSegment[];
  }[];
  readonly then?: Function;
}

export interface Schema {
  readonly '~standard': { readonly vendor: string; validate(value: unknown): Result };
  readonly safeParse?: (value: unknown) => unknown;
}

/** The schema's verdict on a value. What one of its checks throws is passed on. */
export function validate(schema: Schema, value: unknown, reject: Reject): Result {
  const result = schema['~standard'].validate(value);
  if (!result.then) return result;
  // Nothing else would listen to it.
  result.then(undefined, () => {});
  // Zod answers with a Promise whenever a check throws, and only its own method tells that from an asynchronous one.
  try {
    if (schema['~standard'].vendor === 'zod') schema.safeParse!(value);
  } catch (error) {
    if (!/synchronous parse/.test(getProperty(error, 'message') as string)) throw error;
  }
  return reject('a schema that is not asynchronous', result);
}

export const keyOfSegment = (segment: PathSegment): PropertyKey => (isObject(segment) ? segment.key : segment);
