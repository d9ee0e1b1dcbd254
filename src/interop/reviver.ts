// Reads data values from JSON. docs/json.md gives the format.
import { describe, fail } from '../core/errors.js';
import { isRecord } from '../core/native-types.js';
import type { Table, TypeRecord, Variant } from '../core/records.js';
import { enumerationType } from '../data/enumeration.js';
import { maybeType } from '../data/maybe.js';
import { orderingType } from '../data/ordering.js';
import { pairType } from '../data/pair.js';
import { fraction, ratioType } from '../data/ratio.js';
import { dataTypeOf } from '../define/represented.js';
import { refuseNames } from '../define/written.js';
import { hasOwn } from '../realm/intrinsics.js';
import { EitherTR } from '../types/either.js';
import { ZipArrayTR } from '../types/zip-array.js';
import { jsonName, MARK, VERSION } from './to-json.js';

/** An object whose one key starts with a single `$`: a value that JSON has no form for. */
function decodeSpecial(key: string, text: unknown): unknown {
  if (key === '$undefined' && text === true) return undefined;
  if (typeof text === 'string') {
    if (key === '$bigint' && /^-?\d+$/.test(text)) return BigInt(text);
    if (key === '$number' && /^(NaN|-?Infinity|-0)$/.test(text)) return Number(text);
    if (key === '$date' && /^(NaN|-?\d+)$/.test(text)) return new Date(Number(text));
  }
  throw new TypeError(`reviver cannot read ${key} from ${describe(text)}`);
}

/** `Object.fromEntries` defines its keys, so `__proto__` stays data. */
function decodeProperties(encoded: Table): Table {
  const entries = Object.entries(encoded);
  refuseNames('reviver found misplaced keys', Object.keys(encoded).filter(isSpecial));
  return Object.fromEntries(entries.map(([key, value]) => [key[0] === '$' ? key.slice(1) : key, decode(value)]));
}

const isSpecial = (key: string): boolean => key[0] === '$' && key[1] !== '$';

/** `JSON.parse` works from the inside out, so a data value in here is built already, and is left alone. */
function decode(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(decode);
  if (!isRecord(value)) return value;
  const keys = Object.keys(value);
  return keys.length === 1 && isSpecial(keys[0]) ? decodeSpecial(keys[0], value[keys[0]]) : decodeProperties(value);
}

function findVariant(types: readonly TypeRecord[], name: unknown, tag: unknown): Variant {
  const named = types.filter((type) => type.variants.length && jsonName(type) === name);
  if (name !== undefined && !named.length) fail('reviver', 'a built-in type or one that it was given', name);
  const found = named.flatMap((type) => type.variants).filter((variant) => variant.name === tag);
  const of = name ?? 'a data module that it was given';
  if (found.length > 1) fail('reviver', 'a constructor that only one of its types has', tag);
  return found[0] ?? fail('reviver', `a constructor of ${of}`, tag);
}

function revive(types: readonly TypeRecord[], { [MARK]: version, type, tag, fields, ...others }: Table): unknown {
  if (version !== VERSION) fail('reviver', `format version ${VERSION}`, version);
  const variant = findVariant(types, type, tag);
  const label = `reviver, for ${variant.name},`;
  refuseNames(`${label} found unknown keys`, Object.keys(others));
  if (!isRecord(fields)) return fail(label, 'an object of fields', fields);
  const values = decodeProperties(fields);
  refuseNames(
    `${label} lacks fields`,
    variant.fields.filter((field) => !hasOwn(values, field)),
  );
  refuseNames(
    `${label} found unknown fields`,
    Object.keys(values).filter((field) => !variant.fields.includes(field)),
  );
  // The infinities and NaN are the Ratios that the constructor refuses.
  const { num, den } = values;
  if (variant.type === ratioType && den === 0n && [-1n, 0n, 1n].includes(num as bigint)) return fraction(num, den);
  return variant.make(...variant.fields.map((field) => values[field]));
}

/** A reviver for `JSON.parse` that rebuilds the built-in types and the given ones, and no others. */
export function reviver(...userTypes: object[]): (key: string, value: unknown) => unknown {
  const given = [EitherTR, ZipArrayTR, ...userTypes].map((each) => dataTypeOf(each, 'reviver'));
  const all = [maybeType, pairType, orderingType, ratioType, enumerationType, ...given];
  const types = all.filter((type, index) => all.findIndex(({ id }) => id === type.id) === index);
  return (_, value) => (isRecord(value) && hasOwn(value, MARK) ? revive(types, value) : value);
}
