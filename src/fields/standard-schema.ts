// Runs a Standard Schema.
import type { Reject } from '../core/description.js';
import { getProperty, isObject } from '../core/type-info.js';
import { nativeOf } from '../structural/native-contents.js';

/** Valibot's segment also has the container and the value in it. In a Set, its key is `null`. */
type PathSegment = PropertyKey | { readonly key: unknown; readonly input?: unknown; readonly value?: unknown };

interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly PathSegment[];
}

interface Result {
  readonly value?: unknown;
  readonly issues?: readonly SchemaIssue[];
  readonly then?: Function;
}

export interface Schema {
  readonly '~standard': { readonly vendor: string; validate(value: unknown): Result };
  readonly safeParse?: (value: unknown) => unknown;
}

export const PASSING = 'a value that passes its schema';

/** Runs the schema on a value. An error that one of its checks throws is passed on. */
export function validate(schema: Schema, value: unknown, reject: Reject): Result {
  const result = schema['~standard'].validate(value);
  if (!result.then) return result;
  // This prevents an unhandled rejection.
  result.then(undefined, () => {});
  // Zod returns a Promise whenever a check throws. Only `safeParse` tells a throw from an asynchronous check.
  try {
    if (schema['~standard'].vendor === 'zod') schema.safeParse!(value);
  } catch (error) {
    if (!/synchronous parse/.test(getProperty(error, 'message') as string)) throw error;
  }
  return reject('a schema that is not asynchronous', result);
}

const isKey = (key: unknown): key is PropertyKey =>
  typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';

const isSetOrMap = (value: unknown): value is Set<unknown> | Map<unknown, unknown> =>
  nativeOf(value) === 'Set' || nativeOf(value) === 'Map';

/** Uses the position for a member of a Set, and for an entry of a Map whose key is not a valid property key. */
function keyOf(segment: PathSegment): PropertyKey | undefined {
  if (!isObject(segment)) return isKey(segment) ? segment : undefined;
  const { key, input, value } = segment;
  if (isKey(key)) return key;
  return isSetOrMap(input) ? [...input.keys()].indexOf(nativeOf(input) === 'Set' ? value : key) : undefined;
}

/** The path of an issue, as far as it can be told, and the part of the input that is there. */
export function placeOf(issue: SchemaIssue | undefined, input: unknown): { keys: PropertyKey[]; value: unknown } {
  const keys: PropertyKey[] = [];
  let value = input;
  for (const segment of issue?.path ?? []) {
    const key = keyOf(segment);
    if (key === undefined) break;
    keys.push(key);
    value = isObject(segment) && isSetOrMap(segment.input) ? segment.value : getProperty(value, key);
  }
  return { keys, value };
}
