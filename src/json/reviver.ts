// Reads values from JSON, or from the same tree without the text. docs/json.md gives the format.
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

/** Who is reading, and what they may build. */
interface Reader {
  readonly caller: string;
  readonly representatives: readonly unknown[];
  readonly types: readonly TypeInfo[];
  /** What the descriptions name. It is found when it is first needed, as `Field.later` asks. */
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
  // An Error can have been assigned any name, which is then among its fields too.
  if (typeof hidden.name !== 'string' && !hasOwn(fields, 'name')) return undefined;
  const Class =
    errorClassNamed(className, [...reader.representatives, ...namedIn(reader)].filter(isErrorClass)) ??
    errorClassNamed('errors' in hidden ? 'AggregateError' : 'suppressed' in hidden ? 'SuppressedError' : 'Error', []);
  return makeError(Class ?? Error, hidden, fields);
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
  if (key === '$map') return makeMap(parts);
  const [first, second] = parts;
  if (parts.length !== 2 || typeof first !== 'string') return undefined;
  if (key === '$regexp' && typeof second === 'string') return makeRegExp(first, second);
  return key === '$typed' && Array.isArray(second) ? makeBinary(first, second) : undefined;
}

/** An object whose one key starts with a single `$`: a value that JSON has no form for. */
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
  // The infinities and NaN are the Ratios that the constructor refuses.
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

/** `JSON.parse` works from the inside out, so a data value in here may be built already, and is then left alone. */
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

/** A reviver for `JSON.parse`. It builds the built-in types, the given ones and those that their descriptions name. */
export function reviver(...userTypes: object[]): (key: string, value: unknown) => unknown {
  const reader = readerOf('reviver', userTypes);
  return (_, value) => (isRecord(value) && hasOwn(value, FORMAT_KEY) ? decodeData(reader, value) : value);
}

/** Any value as a tree of plain data, which `structuredClone`, `postMessage` and a store all keep whole. */
export const encode = (value: unknown): unknown => encodeTree(value, false);

/** The value that `encode` made a tree of. It builds the types that `reviver` would. */
export const decode = (tree: unknown, ...userTypes: object[]): unknown =>
  decodeValue(readerOf('decode', userTypes), tree);
