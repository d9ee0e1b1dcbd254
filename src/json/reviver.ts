// Reads values from the exact form, as a JSON string or as a tree. docs/json.md gives the format.
import { fail, summarize } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import type { Table, TypeInfo, Variant } from '../core/type-info.js';
import { typesNamedBy } from '../fields/named-types.js';
import { mayBeLeftOut } from '../fields/optional.js';
import { fraction, ratioType } from '../numeric/ratio.js';
import { mapArray } from '../realm/arrays.js';
import { hasOwn } from '../realm/intrinsics.js';
import { addProperty } from '../realm/properties.js';
import { encodeTree, FORMAT_KEY, jsonName, VERSION } from '../structural/to-json.js';
import { dataTypeOf } from '../user-instances/find-type.js';
import { assertNoNames } from '../user-instances/name-checks.js';
import { builtInTypes, usersTypesAmong } from './known-types.js';
import { errorClassNamed, HIDDEN_KEYS, isErrorClass, makeBinary, makeDate, makeError } from './make-natives.js';
import { makeMap, makeRegExp } from './make-natives.js';
import { restore } from './restore.js';

/** The function that is reading, and the types that it may build. */
interface Reader {
  readonly caller: string;
  readonly representatives: readonly unknown[];
  readonly types: readonly TypeInfo[];
  /**
   * The types and classes that the descriptions name. They are found at first need, because `Field.later` cannot be
   * looked up sooner.
   */
  named?: readonly object[];
  /** The objects that enclose the one being read. */
  readonly open: Set<unknown>;
}

function readerOf(caller: string, representatives: readonly unknown[]): Reader {
  for (const each of representatives) if (!isErrorClass(each)) dataTypeOf(each, caller);
  return { caller, representatives, types: [...builtInTypes(), ...dataTypesAmong(representatives)], open: new Set() };
}

const dataTypesAmong = (all: readonly unknown[]): TypeInfo[] =>
  usersTypesAmong(all).filter(({ constructors }) => constructors);

function namedIn(reader: Reader): readonly object[] {
  reader.named ??= typesNamedBy(reader.representatives);
  return reader.named;
}

const isSpecial = (key: string): boolean => key[0] === '$' && key[1] !== '$';

function decodeError(reader: Reader, { class: className, fields, ...hidden }: Table): Error | undefined {
  const isKnown = Object.keys(hidden).every((key) => HIDDEN_KEYS.includes(key));
  if (!isKnown || typeof className !== 'string' || !('message' in hidden) || !isRecord(fields)) return undefined;
  // Code can assign any value to an Error's `name`. It is then among the Error's fields too.
  if (typeof hidden.name !== 'string' && !hasOwn(fields, 'name')) return undefined;
  const Class =
    errorClassNamed(className, [...reader.representatives, ...namedIn(reader)].filter(isErrorClass)) ??
    errorClassNamed('errors' in hidden ? 'AggregateError' : 'suppressed' in hidden ? 'SuppressedError' : 'Error', []);
  return makeError(Class ?? Error, hidden, fields);
}

/** Decodes a value that JSON lacks, such as a Map. Returns `undefined` if the content is malformed. */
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
  if (key === '$map') return makeMap(parts);
  const [first, second] = parts;
  if (parts.length !== 2 || typeof first !== 'string') return undefined;
  if (key === '$regexp' && typeof second === 'string') return makeRegExp(first, second);
  return key === '$typed' && Array.isArray(second) ? makeBinary(first, second) : undefined;
}

/** Decodes an object whose one key starts with a single `$`. */
function decodeSpecial(reader: Reader, key: string, content: unknown): unknown {
  if (key === '$undefined' && content === true) return undefined;
  const value = decodeForm(reader, key, content);
  if (value === undefined) throw new TypeError(`${reader.caller} cannot read ${key} from ${summarize(content)}`);
  return value;
}

function decodeProperties(reader: Reader, encoded: Table, keys = Object.keys(encoded)): Table {
  if (keys.some(isSpecial)) assertNoNames(`${reader.caller} found misplaced keys`, keys.filter(isSpecial));
  const decoded = {};
  for (const key of keys) addProperty(decoded, key[0] === '$' ? key.slice(1) : key, decodeValue(reader, encoded[key]));
  return decoded;
}

function variantAmong(types: readonly TypeInfo[], name: unknown, tag: unknown, caller: string): Variant | undefined {
  let found: Variant | undefined;
  for (const type of types) {
    const variant = type.variants.length && jsonName(type) === name && type.variants.find((each) => each.name === tag);
    if (variant) found = found ? fail(caller, 'a constructor that only one of its types has', tag) : variant;
  }
  return found;
}

/** A type that was given comes before one that a description names. */
function findVariant(reader: Reader, name: unknown, tag: unknown): Variant {
  const { caller, types } = reader;
  const found = variantAmong(types, name, tag, caller);
  if (found) return found;
  const named = dataTypesAmong(namedIn(reader));
  const isKnown =
    name === undefined || [...types, ...named].some((type) => type.variants[0] && jsonName(type) === name);
  if (!isKnown) fail(caller, 'a built-in type or one that it was given', name);
  const needs = `a constructor of ${name ?? 'a data module that it was given'}`;
  return variantAmong(named, name, tag, caller) ?? fail(caller, needs, tag);
}

const DATA_KEYS = [FORMAT_KEY, 'type', 'tag', 'fields'];

function decodeData(reader: Reader, encoded: Table): unknown {
  const { [FORMAT_KEY]: version, type, tag, fields } = encoded;
  if (version !== VERSION) fail(reader.caller, `format version ${VERSION}`, version);
  const variant = findVariant(reader, type, tag);
  const label = `${reader.caller}, for ${variant.name},`;
  assertNoNames(`${label} found unknown keys`, Object.keys(encoded), (key) => !DATA_KEYS.includes(key));
  if (!isRecord(fields)) return fail(label, 'an object of fields', fields);
  const values = decodeProperties(reader, fields);
  const isLacking = (field: string, i: number) =>
    !hasOwn(values, field) && !mayBeLeftOut(variant.described?.by[i], true);
  assertNoNames(`${label} lacks fields`, variant.fields, isLacking);
  assertNoNames(`${label} found unknown fields`, Object.keys(values), (field) => !variant.fields.includes(field));
  const parts: unknown[] = [];
  variant.fields.forEach((field, i) => {
    if (hasOwn(values, field)) parts[i] = values[field];
  });
  // The Ratio constructor refuses a zero denominator, so the infinities and NaN are made directly.
  const isUnbounded = variant.type === ratioType && parts[1] === 0n && [-1n, 0n, 1n].includes(parts[0] as bigint);
  return isUnbounded ? fraction(parts[0], 0n) : restore(variant, parts);
}

function decodeRecord(reader: Reader, record: Table): unknown {
  if (hasOwn(record, FORMAT_KEY)) return decodeData(reader, record);
  const keys = Object.keys(record);
  return keys.length === 1 && isSpecial(keys[0])
    ? decodeSpecial(reader, keys[0], record[keys[0]])
    : decodeProperties(reader, record, keys);
}

/** `JSON.parse` revives from the inside out. So a data value in here may be built already, and is then left alone. */
function decodeValue(reader: Reader, value: unknown): unknown {
  if (typeof value !== 'object' || !(Array.isArray(value) || isRecord(value))) return value;
  const { open } = reader;
  if (open.has(value)) fail(reader.caller, 'a tree with no cycle', value);
  open.add(value);
  try {
    return Array.isArray(value)
      ? mapArray(value, (element) => decodeValue(reader, element))
      : decodeRecord(reader, value);
  } finally {
    open.delete(value);
  }
}

/**
 * Makes a reviver for `JSON.parse`, which rebuilds the data values that `JSON.stringify` wrote. It builds only the
 * built-in types, the given types, and the types that their descriptions name.
 */
export function reviver(...userTypes: object[]): (key: string, value: unknown) => unknown {
  const reader = readerOf('reviver', userTypes);
  return (_, value) => (isRecord(value) && hasOwn(value, FORMAT_KEY) ? decodeData(reader, value) : value);
}

/**
 * Converts any value to plain data, which `structuredClone`, `postMessage` and stores can carry. `decode` converts it
 * back.
 */
export const encode = (value: unknown): unknown => encodeTree(value, false);

/** Rebuilds a value from the result of `encode`. Pass your own types after it, as for `reviver`. */
export const decode = (tree: unknown, ...userTypes: object[]): unknown =>
  decodeValue(readerOf('decode', userTypes), tree);
