// Reads one constructor of a user's type: the rules for its names, and how its values are made.
import { describe, fail } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import type { Description, Refuse, Table, Variant } from '../core/records.js';
import type { Blank, Maker, VariantSpec } from '../data/data-type.js';
import { aName, refuseNames, repeated } from '../instances/names.js';
import { mapArray } from '../realm/arrays.js';
import { addProperty, define } from '../realm/define.js';
import { isArray } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { readDescription } from './descriptions.js';

/** Names that a value or a representative needs for itself. */
const isReserved = (name: string): boolean =>
  /^((__proto__|constructor|toJSON)$|@@|(fantasy|static)-land\/)/.test(name);

/** Short variants get a `make` with no loop and no array of arguments, as they are the common and the hot ones. */
function assembler(Value: Blank, { fields }: Variant, by: readonly Description[] = []): Variant['make'] {
  const [firstField, secondField, thirdField] = fields;
  const { length } = fields;
  // Where Object.prototype is frozen, a field such as `valueOf` can be defined but not assigned.
  const isDefined = fields.some((field, index) => field in Object.prototype || by[index]?.store);
  if (length > 3 || isDefined) {
    return (...values) => {
      const value = new Value();
      for (let i = 0; i < length; i++) {
        if (isDefined) (by[i]?.store ?? addProperty)(value, fields[i], values[i]);
        else value[fields[i]] = values[i];
      }
      return value;
    };
  }
  return (first, second, third) => {
    const value = new Value();
    value[firstField] = first;
    if (length > 1) value[secondField] = second;
    if (length > 2) value[thirdField] = third;
    return value;
  };
}

/** What a description calls to refuse a value for one field. */
export const refuserOf =
  ({ name }: Variant, field: string): Refuse =>
  (needs, got, { path = '', cause, advice = '' } = {}) => {
    const error = new TypeError(`${name} needs ${needs} in its field ${field}${path}, got ${describe(got)}${advice}`);
    if (cause) define(error, 'cause', cause);
    throw error;
  };

const checkingMaker =
  (by: readonly Description[]): Maker =>
  (Value, variant) => {
    const assemble = assembler(Value, variant, by);
    const refusers = mapArray(variant.fields, (field) => refuserOf(variant, field));
    variant.described = { by, assemble };
    const lazy = mapArray(by, ({ store }) => !!store);
    if (lazy.includes(true)) variant.lazy = lazy;
    return (...values: unknown[]) => {
      for (let i = 0; i < by.length; i++) values[i] = by[i].accept(values[i], refusers[i], variant.type);
      return apply(assemble, undefined, values);
    };
  };

/** Throws unless a constructor can join those named `earlier`. `fields` lists their names, or describes them. */
export function readVariant(label: string, name: string, fields: unknown, earlier: readonly string[]): VariantSpec {
  // `_` is the default case of `match`.
  if (isReserved(name) || name === '_') refuseNames(`${label} has a reserved constructor name`, [name]);
  refuseNames(`${label} repeats a constructor`, repeated([...earlier, name]));
  const isDescribed = isRecord(fields);
  if (!isDescribed && !isArray(fields)) {
    fail(label, `an array of field names for ${name}, or an object of descriptions`, fields);
  }
  const listed = isDescribed ? Reflect.ownKeys(fields) : (fields as unknown[]);
  const names = mapArray(listed, (field) => aName(field, label, `a field of ${name}`));
  refuseNames(`${label} has reserved field names in ${name}`, names.filter(isReserved));
  refuseNames(`${label} repeats fields in ${name}`, repeated(names));
  if (!isDescribed) return [name, names, assembler];
  refuseNames(
    `${label} has field names in ${name} that look like indices, which an object would reorder`,
    names.filter((field) => /^(0|[1-9]\d*)$/.test(field)),
  );
  const by = mapArray(names, (field) => readDescription((fields as Table)[field], label, `of ${field} in ${name}`));
  return [name, names, checkingMaker(by)];
}
