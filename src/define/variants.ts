// Reads one constructor of a user's type: the rules for its names, and how its values are made.
import type { BlankClass, MakeFactory, VariantSpec } from '../constructors/data-type.js';
import { storedFormOf, type Description, type Lazily, type Reject } from '../core/description.js';
import { fail, summarize } from '../core/errors.js';
import { isRecord } from '../core/natives.js';
import { asNewWalk, isWalking } from '../core/nested-calls.js';
import type { Table, Variant } from '../core/type-info.js';
import { readDescription } from '../fields/read-description.js';
import { forEach, mapArray } from '../realm/arrays.js';
import { isArray } from '../realm/intrinsics.js';
import { addProperty, defineValue } from '../realm/properties.js';
import { apply } from '../realm/reflect.js';
import { aName, assertNoNames, isRepeat } from '../user-instances/name-checks.js';

/** Names that a value or a representative needs for itself. */
const isReserved = (name: string): boolean =>
  /^((__proto__|constructor|toJSON)$|@@|(fantasy|static)-land\/)/.test(name);

type Store = Lazily['store'];

/** Short variants get a `make` with no loop and no array of arguments, which is three times as fast. */
function assembler(Value: BlankClass, { fields }: Variant, stores: readonly (Store | false)[] = []): Variant['make'] {
  const [firstField, secondField, thirdField] = fields;
  const { length } = fields;
  // Where Object.prototype is frozen, a field such as `valueOf` can be defined but not assigned.
  const isDefined = fields.some((field, index) => field in Object.prototype || stores[index]);
  if (length > 3 || isDefined) {
    return (...values) => {
      const value = new Value();
      for (let i = 0; i < length; i++) {
        if (isDefined) (stores[i] || addProperty)(value, fields[i], values[i]);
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

/** What a description calls to reject a value for one field. */
export const rejectionFor =
  ({ name }: Variant, field: string): Reject =>
  (needs, got, { path = '', cause, advice = '' } = {}) => {
    const error = new TypeError(`${name} needs ${needs} in its field ${field}${path}, got ${summarize(got)}${advice}`);
    if (cause) defineValue(error, 'cause', cause);
    throw error;
  };

const checkingMaker =
  (by: readonly Description[]): MakeFactory =>
  (Value, variant) => {
    const stores = mapArray(by, (each) => each.role === 'lazy' && each.store);
    const assemble = assembler(Value, variant, stores);
    const { fields, type } = variant;
    const rejections = mapArray(fields, (field) => rejectionFor(variant, field));
    function toStored(value: Table): object {
      const stored = {};
      asNewWalk(() =>
        forEach(by, (each, i) => addProperty(stored, fields[i], storedFormOf(each, value[fields[i]], type))),
      );
      return stored;
    }
    variant.described = { by, assemble, toStored: by.some((each) => each.toStored) ? toStored : undefined };
    const lazy = mapArray(stores, Boolean);
    if (lazy.includes(true)) variant.lazy = lazy;
    return function make(...values: unknown[]): ReturnType<Variant['make']> {
      if (isWalking()) return asNewWalk(() => apply(make, undefined, values));
      for (let i = 0; i < by.length; i++) values[i] = by[i].accept(values[i], rejections[i], type);
      return apply(assemble, undefined, values);
    };
  };

/** Throws unless a constructor can join those named `earlier`. `fields` lists their names, or describes them. */
export function readVariant(label: string, name: string, fields: unknown, earlier: readonly string[]): VariantSpec {
  // `_` is the default case of `match`.
  if (isReserved(name) || name === '_') assertNoNames(`${label} has a reserved constructor name`, [name]);
  assertNoNames(`${label} repeats a constructor`, [...earlier, name], isRepeat);
  const isDescribed = isRecord(fields);
  if (!isDescribed && !isArray(fields)) {
    fail(label, `an array of field names for ${name}, or an object of descriptions`, fields);
  }
  const listed = isDescribed ? Reflect.ownKeys(fields) : (fields as unknown[]);
  const names = mapArray(listed, (field) => aName(field, label, `a field of ${name}`));
  assertNoNames(`${label} has reserved field names in ${name}`, names, isReserved);
  assertNoNames(`${label} repeats fields in ${name}`, names, isRepeat);
  if (!isDescribed) return [name, names, assembler];
  const reordered = `${label} has field names in ${name} that look like indices, which an object would reorder`;
  assertNoNames(reordered, names, (field) => /^(0|[1-9]\d*)$/.test(field));
  const by = mapArray(names, (field) => readDescription((fields as Table)[field], label, ` of ${field} in ${name}`));
  return [name, names, checkingMaker(by)];
}
