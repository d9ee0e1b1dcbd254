// A codec's options.
import type { PlainOptions } from '../core/description.js';
import { fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { aName, assertNoNames } from '../user-instances/name-checks.js';

/** These hold for every type and record that the description reaches, up to another codec. */
export interface CodecOptions {
  /** The key of a constructor's name. It is "type" unless it is given. */
  readonly tag?: string | undefined;
  /** Gives a type with one constructor its tag too, so that a second can be added later. */
  readonly alwaysTag?: boolean | undefined;
  /** Gives each field's key from its name. `Field.key` wins. */
  readonly keys?: 'snake_case' | ((name: string) => string) | undefined;
  /** The name of the constructor that takes any tag which names no other. */
  readonly otherwise?: string | undefined;
  /** Makes an issue of a key that is no field's. */
  readonly rejectUnknownKeys?: boolean | undefined;
}

/** A run of capitals is one word, which ends before a capital that starts the next: `parseHTMLText`. */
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
