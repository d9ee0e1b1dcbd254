// Haskell's record syntax: making a value from named fields, and a copy with some of them changed.
import { fail } from '../core/errors.js';
import { dataVariantOf, read, type Table, type Variant } from '../core/records.js';
import { getPrototypeOf, isEnumerable, stringKeysOf, tagOf } from '../realm/intrinsics.js';
import { apply, defineProperty, getOwnPropertyDescriptor } from '../realm/reflect.js';
import type {
  AnyInputs,
  ChangesTo,
  Constructed,
  DataConstructor,
  FieldsFor,
  Only,
  Updated,
} from '../typing/records.js';
import type { Named } from '../typing/data.js';
import { isOptional } from './optional-fields.js';
import { refuserOf } from './variants.js';

/** An array, a Map or a Promise has no fields, and would otherwise pass for an empty object. */
function someFields(given: unknown, caller: string, { name }: Variant): Table {
  const hasFields = typeof given === 'object' && (tagOf(given) === '[object Object]' || dataVariantOf(given));
  return hasFields ? (given as Table) : fail(`${caller}, for ${name},`, 'an object of fields', given);
}

/** Names all that is wrong at once, as a misspelt field is both unknown and missing. */
function refuseFields(caller: string, { name, fields }: Variant, given: Table, missing: readonly string[]): void {
  const unknown = stringKeysOf(given).filter((key) => !fields.includes(key));
  const problems = [
    ...(missing.length ? [`lacks fields: ${missing.join(', ')}`] : []),
    ...(unknown.length ? [`found unknown fields: ${unknown.join(', ')}`] : []),
  ];
  if (problems.length) throw new TypeError(`${caller}, for ${name}, ${problems.join('; ')}`);
}

/** A getter of the object's class counts, and so does an inherited value. A method does not, nor what all objects have. */
function hasField(given: object | null, field: string, isInherited = false): boolean {
  if (!given || !(field in given) || given === Object.prototype) return false;
  const descriptor = getOwnPropertyDescriptor(given, field);
  if (!descriptor) return hasField(getPrototypeOf(given), field, true);
  return !isInherited || descriptor.enumerable || typeof descriptor.value !== 'function';
}

const absent = (): undefined => undefined;

/** Calls a constructor with its fields by name. Only a `Field.optional` may be left out. */
export function construct<C extends DataConstructor, G extends object>(
  constructor: C,
  fields: G & FieldsFor<C> & Only<G, FieldsFor<C>>,
): Constructed<C, G>;
export function construct(constructor: unknown, named: unknown): unknown {
  // A nullary constructor is its own value.
  const itself = dataVariantOf(constructor);
  const variant = itself && !itself.fields.length ? itself : dataVariantOf(read(constructor, 'prototype'));
  if (!variant) return fail('construct', 'a constructor of a data type', constructor);
  const given = someFields(named, 'construct', variant);
  const { fields, described, lazy } = variant;
  const values: unknown[] = [];
  const missing: string[] = [];
  let found = 0;
  for (let i = 0; i < fields.length; i++) {
    const isListed = isEnumerable(given, fields[i]);
    const isGiven = isListed || hasField(given, fields[i]);
    if (isListed) found++;
    if (!isGiven && !isOptional(described?.by[i])) missing.push(fields[i]);
    values[i] = isGiven ? given[fields[i]] : lazy?.[i] ? absent : undefined;
  }
  if (missing.length || found !== stringKeysOf(given).length) refuseFields('construct', variant, given, missing);
  return apply(variant.make, undefined, values);
}

/** Gives a lazy field of the copy the original's value or, if there is none yet, its getter. */
function share(original: object, copy: object, field: string): void {
  const { get, value } = getOwnPropertyDescriptor(original, field)!;
  defineProperty(copy, field, get ? { get } : { value, writable: true });
}

/** A new value of the same constructor, with some fields changed. Only those go through their descriptions. */
export function update<V extends Named, C extends object>(
  value: V,
  changes: C & ChangesTo<V> & Only<C, AnyInputs<V>>,
): Updated<V, C>;
export function update(subject: unknown, changes: unknown): unknown {
  const value = subject as Table;
  const variant = dataVariantOf(value);
  if (!variant) return fail('update', 'a value of a data type', value);
  const given = someFields(changes, 'update', variant);
  const { type, fields, described, lazy } = variant;
  const keys = stringKeysOf(given);
  if (keys.some((key) => !fields.includes(key))) refuseFields('update', variant, given, []);
  for (const field of fields) if (!keys.includes(field) && hasField(given, field)) keys.push(field);
  // The infinite Ratios are values that their constructor would refuse.
  if (!described && fields.length && !keys.length) return { __proto__: getPrototypeOf(value), ...value };
  const values = fields.map((field, i) => {
    if (!keys.includes(field)) return lazy?.[i] ? absent : value[field];
    return described ? described.by[i].accept(given[field], refuserOf(variant, field), type) : given[field];
  });
  const copy = apply(described?.assemble ?? variant.make, undefined, values) as object;
  if (lazy) fields.forEach((field, i) => lazy[i] && !keys.includes(field) && share(value, copy, field));
  return copy;
}
