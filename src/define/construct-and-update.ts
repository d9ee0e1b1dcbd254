// Haskell's record syntax: making a value from named fields, and a copy with some of them changed.
import { fail } from '../core/errors.js';
import { asNewWalk } from '../core/nested-calls.js';
import { dataVariantOf, getProperty, type Table, type Variant } from '../core/type-info.js';
import { mayBeLeftOut } from '../fields/optional.js';
import { getPrototypeOf, isEnumerable, objectToString, stringKeysOf } from '../realm/intrinsics.js';
import { apply, defineProperty, getOwnPropertyDescriptor } from '../realm/reflect.js';
import type { Named } from '../type-level/data-value.js';
import type { AnyInputs, ChangesTo, Constructed, DataConstructor, FieldsFor } from '../type-level/fields-by-name.js';
import type { Checked, Updated } from '../type-level/fields-by-name.js';
import { rejectionFor } from './variants.js';

/** An array, a Map or a Promise has no fields, and would otherwise pass for an empty object. */
function anObjectOfFields(byName: unknown, caller: string, { name }: Variant): Table {
  const hasFields =
    typeof byName === 'object' && (objectToString(byName) === '[object Object]' || dataVariantOf(byName));
  return hasFields ? (byName as Table) : fail(`${caller}, for ${name},`, 'an object of fields', byName);
}

/** Names all that is wrong at once, as a misspelt field is both unknown and missing. */
function assertFields(caller: string, { name, fields }: Variant, byName: Table, missing: readonly string[]): void {
  const unknown = stringKeysOf(byName).filter((key) => !fields.includes(key));
  const problems = [
    ...(missing.length ? [`lacks fields: ${missing.join(', ')}`] : []),
    ...(unknown.length ? [`found unknown fields: ${unknown.join(', ')}`] : []),
  ];
  if (problems.length) throw new TypeError(`${caller}, for ${name}, ${problems.join('; ')}`);
}

/** A getter of the object's class counts, and so does an inherited value. A method does not, nor what all objects have. */
function hasField(object: object | null, field: string, isInherited = false): boolean {
  if (!object || !(field in object) || object === Object.prototype) return false;
  const descriptor = getOwnPropertyDescriptor(object, field);
  if (!descriptor) return hasField(getPrototypeOf(object), field, true);
  return !isInherited || descriptor.enumerable || typeof descriptor.value !== 'function';
}

const absent = (): undefined => undefined;

/**
 * Calls a constructor with an object of its fields. A field that is optional or has a default may be left out.
 * @example
 * ```ts
 * import { construct, Type } from 'es-typeclasses/prelude';
 *
 * const { Point } = Type('Points', [{ Point: { x: Number, y: Number } }]);
 * construct(Point, { y: 2, x: 1 }).x; // => 1
 * ```
 */
export function construct<C extends DataConstructor, G extends object>(
  constructor: C,
  fields: Checked<G, FieldsFor<C>, FieldsFor<C>>,
): Constructed<C, G>;
export function construct(constructor: unknown, source: unknown): unknown {
  // A nullary constructor is its own value.
  const itself = dataVariantOf(constructor);
  const variant = itself && !itself.fields.length ? itself : dataVariantOf(getProperty(constructor, 'prototype'));
  if (!variant) return fail('construct', 'a constructor of a data type', constructor);
  const byName = anObjectOfFields(source, 'construct', variant);
  const { fields, described, lazy } = variant;
  const values: unknown[] = [];
  const missing: string[] = [];
  let found = 0;
  for (let i = 0; i < fields.length; i++) {
    const isListed = isEnumerable(byName, fields[i]);
    const isGiven = isListed || hasField(byName, fields[i]);
    if (isListed) found++;
    if (!isGiven && !mayBeLeftOut(described?.by[i])) missing.push(fields[i]);
    values[i] = isGiven ? byName[fields[i]] : lazy?.[i] ? absent : undefined;
  }
  if (missing.length || found !== stringKeysOf(byName).length) assertFields('construct', variant, byName, missing);
  return apply(variant.make, undefined, values);
}

/** Gives a lazy field of the copy the original's value or, if there is none yet, its getter. */
function shareLazyField(original: object, copy: object, field: string): void {
  const { get, value } = getOwnPropertyDescriptor(original, field)!;
  defineProperty(copy, field, get ? { get } : { value, writable: true });
}

/**
 * Returns a copy of a data value with some fields changed. Only the changed fields are checked.
 * @example
 * ```ts
 * import { Type, update } from 'es-typeclasses/prelude';
 *
 * const { Point } = Type('Points', [{ Point: { x: Number, y: Number } }]);
 * update(Point(1)(2), { y: 5 }).y; // => 5
 * ```
 */
export function update<V extends Named, C extends object>(
  value: V,
  changes: Checked<C, ChangesTo<V>, AnyInputs<V>>,
): Updated<V, C>;
export function update(subject: unknown, changes: unknown): unknown {
  const value = subject as Table;
  const variant = dataVariantOf(value);
  if (!variant) return fail('update', 'a value of a data type', value);
  const byName = anObjectOfFields(changes, 'update', variant);
  const { type, fields, described, lazy } = variant;
  const keys = stringKeysOf(byName);
  if (keys.some((key) => !fields.includes(key))) assertFields('update', variant, byName, []);
  // An object literal inherits no field and hides none. Looking for those would add a third to the time.
  const isAllListed =
    getPrototypeOf(byName) === Object.prototype && Object.getOwnPropertyNames(byName).length === keys.length;
  if (!isAllListed) for (const field of fields) if (!keys.includes(field) && hasField(byName, field)) keys.push(field);
  // The infinite Ratios are values that their constructor would refuse.
  if (!described && fields.length && !keys.length) return { __proto__: getPrototypeOf(value), ...value };
  const values = fields.map((field, i) => {
    if (!keys.includes(field)) return lazy?.[i] ? absent : value[field];
    const given = byName[field];
    return described ? asNewWalk(() => described.by[i].accept(given, rejectionFor(variant, field), type)) : given;
  });
  const copy = apply(described?.assemble ?? variant.make, undefined, values) as object;
  if (!lazy) return copy;
  fields.forEach((field, i) => {
    if (lazy[i] && !keys.includes(field)) shareLazyField(value, copy, field);
  });
  return copy;
}
