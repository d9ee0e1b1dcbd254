// Reads values from JSON, or from the same tree without the text. docs/json.md gives the format.
import { describe, fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import type { Table, TypeRecord, Variant } from '../core/records.js';
import { refuseNames } from '../instances/names.js';
import { dataTypeOf } from '../instances/represented.js';
import { fraction, ratioType } from '../numeric/ratio.js';
import { hasOwn } from '../realm/intrinsics.js';
import { encodeUnder, jsonName, MARK, VERSION } from '../structural/to-json.js';
import { errorClassNamed, isErrorClass, makeDate, makeError, makeRegExp, makeTypedArray } from './built-in-values.js';
import { restore, withBuiltInTypes } from './restore.js';

/** Who is reading, and what they may build. */
interface Reader {
  readonly caller: string;
  readonly types: readonly TypeRecord[];
  readonly errors: readonly Function[];
}

const readerOf = (caller: string, given: readonly unknown[]): Reader => ({
  caller,
  types: withBuiltInTypes(given.filter((each) => !isErrorClass(each)).map((each) => dataTypeOf(each, caller))),
  errors: given.filter(isErrorClass),
});

const isSpecial = (key: string): boolean => key[0] === '$' && key[1] !== '$';

const isPair = (value: unknown): value is [unknown, unknown] => Array.isArray(value) && value.length === 2;

function decodeError(reader: Reader, { class: className, fields, ...hidden }: Table): Error | undefined {
  const isKnown = Object.keys(hidden).every((key) => ['name', 'message', 'cause', 'errors'].includes(key));
  if (!isKnown || typeof className !== 'string' || !('message' in hidden) || !isRecord(fields)) return undefined;
  return makeError(errorClassNamed(className, reader.errors) ?? Error, hidden, fields);
}

/** The value of each form that JSON lacks, or `undefined` if its content is malformed. */
function decodeForm(reader: Reader, key: string, content: unknown): unknown {
  if (typeof content === 'string') {
    if (key === '$bigint' && /^-?\d+$/.test(content)) return BigInt(content);
    if (key === '$number' && /^(NaN|-?Infinity|-0)$/.test(content)) return Number(content);
    return key === '$date' && /^(NaN|-?\d+)$/.test(content) ? makeDate(Number(content) + 0) : undefined;
  }
  const parts = decodeValue(reader, content);
  if (isRecord(parts)) return key === '$error' ? decodeError(reader, parts) : undefined;
  if (!Array.isArray(parts)) return undefined;
  if (key === '$set') return new Set(parts);
  if (key === '$map') return parts.every(isPair) ? new Map(parts) : undefined;
  const [first, second] = parts;
  if (!isPair(parts) || typeof first !== 'string') return undefined;
  if (key === '$regexp' && typeof second === 'string') return makeRegExp(first, second);
  return key === '$typed' && Array.isArray(second) ? makeTypedArray(first, second) : undefined;
}

/** An object whose one key starts with a single `$`: a value that JSON has no form for. */
function decodeSpecial(reader: Reader, key: string, content: unknown): unknown {
  if (key === '$undefined' && content === true) return undefined;
  const value = decodeForm(reader, key, content);
  if (value === undefined) throw new TypeError(`${reader.caller} cannot read ${key} from ${describe(content)}`);
  return value;
}

/** `Object.fromEntries` defines its keys, so `__proto__` stays data. */
function decodeProperties(reader: Reader, encoded: Table): Table {
  refuseNames(`${reader.caller} found misplaced keys`, Object.keys(encoded).filter(isSpecial));
  return Object.fromEntries(
    Object.entries(encoded).map(([key, value]) => [key[0] === '$' ? key.slice(1) : key, decodeValue(reader, value)]),
  );
}

function findVariant({ caller, types }: Reader, name: unknown, tag: unknown): Variant {
  const named = types.filter((type) => type.variants.length && jsonName(type) === name);
  if (name !== undefined && !named.length) fail(caller, 'a built-in type or one that it was given', name);
  const found = named.flatMap((type) => type.variants).filter((variant) => variant.name === tag);
  const of = name ?? 'a data module that it was given';
  if (found.length > 1) fail(caller, 'a constructor that only one of its types has', tag);
  return found[0] ?? fail(caller, `a constructor of ${of}`, tag);
}

function decodeData(reader: Reader, { [MARK]: version, type, tag, fields, ...others }: Table): unknown {
  if (version !== VERSION) fail(reader.caller, `format version ${VERSION}`, version);
  const variant = findVariant(reader, type, tag);
  const label = `${reader.caller}, for ${variant.name},`;
  refuseNames(`${label} found unknown keys`, Object.keys(others));
  if (!isRecord(fields)) return fail(label, 'an object of fields', fields);
  const values = decodeProperties(reader, fields);
  refuseNames(
    `${label} lacks fields`,
    variant.fields.filter((field) => !hasOwn(values, field)),
  );
  refuseNames(
    `${label} found unknown fields`,
    Object.keys(values).filter((field) => !variant.fields.includes(field)),
  );
  const parts = variant.fields.map((field) => values[field]);
  // The infinities and NaN are the Ratios that the constructor refuses.
  const isUnbounded = variant.type === ratioType && parts[1] === 0n && [-1n, 0n, 1n].includes(parts[0] as bigint);
  return isUnbounded ? fraction(parts[0], 0n) : restore(variant, parts);
}

/** `JSON.parse` works from the inside out, so a data value in here may be built already, and is then left alone. */
function decodeValue(reader: Reader, value: unknown): unknown {
  if (Array.isArray(value)) return Array.from(value, (element) => decodeValue(reader, element));
  if (!isRecord(value)) return value;
  if (hasOwn(value, MARK)) return decodeData(reader, value);
  const keys = Object.keys(value);
  return keys.length === 1 && isSpecial(keys[0])
    ? decodeSpecial(reader, keys[0], value[keys[0]])
    : decodeProperties(reader, value);
}

/** A reviver for `JSON.parse` that rebuilds the built-in types and the given ones, and no others. */
export function reviver(...userTypes: object[]): (key: string, value: unknown) => unknown {
  const reader = readerOf('reviver', userTypes);
  return (_, value) => (isRecord(value) && hasOwn(value, MARK) ? decodeData(reader, value) : value);
}

/** Any value as a tree of plain data, which `structuredClone`, `postMessage` and a store all keep whole. */
export const encode = (value: unknown): unknown => encodeUnder('', value);

/** The value that `encode` made a tree of. It builds the built-in types and the given ones, and no others. */
export const decode = (tree: unknown, ...userTypes: object[]): unknown =>
  decodeValue(readerOf('decode', userTypes), tree);
