// A codec's options.
import type { PlainOptions } from '../core/description.js';
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { aName, assertNoNames } from '../user-instances/name-checks.js';

/** The options apply to every type and record inside the description, except those inside another codec. */
export interface CodecOptions {
  /** The key that contains a constructor's name. The default is "type". */
  readonly tag?: string | undefined;
  /**
   * Writes the tag even for a type with one constructor, so that a second can be added later. A type with no fields at
   * all is still written as a bare name.
   */
  readonly alwaysTag?: boolean | undefined;
  /** Turns each field's name into its key in the JSON. A `Field.key` takes priority. */
  readonly keys?: 'snake_case' | ((name: string) => string) | undefined;
  /** The name of the constructor that reads every unknown tag. */
  readonly otherwise?: string | undefined;
  /** Reports each key that no field describes as an issue. */
  readonly rejectUnknownKeys?: boolean | undefined;
}

/**
 * A run of capitals is one word. If a small letter follows, the last capital starts the next word, as in
 * `parseHTMLText`.
 */
const toSnakeCase = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/([A-Z])([A-Z][a-z])/g, '$1_$2')
    .toLowerCase();

function readKeys(keys: unknown): PlainOptions['keyOf'] {
  if (keys === undefined) return (name) => name;
  if (keys === 'snake_case') return toSnakeCase;
  if (typeof keys !== 'function') return fail('codec', '"snake_case" or a function as its keys', keys);
  return (name) => {
    const key: unknown = keys(name);
    return typeof key === 'string' ? key : fail('codec', `a string from its keys for the field ${name}`, key);
  };
}

const readFlag = (value: unknown = false, name: string): boolean =>
  typeof value === 'boolean' ? value : fail('codec', `a boolean as ${name}`, value);

export function readOptions(options: unknown): PlainOptions {
  if (!isRecord(options)) return fail('codec', 'an object of options', options);
  const { tag, alwaysTag, keys, otherwise, rejectUnknownKeys, ...others } = options;
  assertNoNames('codec has unknown options', Object.keys(others));
  return {
    tag: aName(tag ?? 'type', 'codec', 'its tag'),
    alwaysTag: readFlag(alwaysTag, 'alwaysTag'),
    keyOf: readKeys(keys),
    otherwise: otherwise === undefined ? otherwise : aName(otherwise, 'codec', 'otherwise'),
    rejectUnknownKeys: readFlag(rejectUnknownKeys, 'rejectUnknownKeys'),
  };
}
