// Reads one constructor of a user's type: the rules for its names, and how its values are made.
import type { Maker, VariantSpec } from '../core/data-type.js';
import { fail } from '../core/errors.js';
import { define } from '../realm/define.js';
import { refuseNames } from './written.js';

/** Names that a value or a representative needs for itself. */
const isReserved = (name: string): boolean =>
  ['__proto__', 'constructor', 'toJSON'].includes(name) || /^(@@|fantasy-land\/|static-land\/)/.test(name);

export const aName = (name: unknown, caller: string, role: string): string =>
  typeof name === 'string' && name ? name : fail(caller, `a non-empty string as ${role}`, name);

const repeated = (names: readonly string[]): string[] => names.filter((name, index) => names.indexOf(name) < index);

/** Short variants get a `make` with no loop and no array of arguments, as they are the common and the hot ones. */
const makerOf =
  (fields: readonly string[]): Maker =>
  (Value) => {
    const [firstField, secondField] = fields;
    const { length } = fields;
    // Where Object.prototype is frozen, a field such as `valueOf` can be defined but not assigned.
    const isShadowing = fields.some((field) => field in Object.prototype);
    if (length > 2 || isShadowing) {
      return (...values: unknown[]) => {
        const value = new Value();
        for (let i = 0; i < length; i++) {
          if (isShadowing) define(value, fields[i], values[i], true);
          else value[fields[i]] = values[i];
        }
        return value;
      };
    }
    return (first, second) => {
      const value = new Value();
      value[firstField] = first;
      if (length > 1) value[secondField] = second;
      return value;
    };
  };

/** Throws unless a constructor can join those named `earlier`. */
export function readVariant(label: string, name: string, fields: unknown, earlier: readonly string[]): VariantSpec {
  // `_` is the default case of `match`.
  if (isReserved(name) || name === '_') refuseNames(`${label} has a reserved constructor name`, [name]);
  refuseNames(`${label} repeats a constructor`, repeated([...earlier, name]));
  if (!Array.isArray(fields)) return fail(label, `an array of field names for ${name}`, fields);
  const names = Array.from(fields, (field) => aName(field, label, `a field of ${name}`));
  refuseNames(`${label} has reserved field names in ${name}`, names.filter(isReserved));
  refuseNames(`${label} repeats fields in ${name}`, repeated(names));
  return [name, names, makerOf(names)];
}
