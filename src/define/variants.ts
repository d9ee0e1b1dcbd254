// The rules for the names of a type's constructors and fields.
import { fail } from '../core/errors.js';
import { refuseNames } from './written.js';

/** Names that a value or a representative needs for itself. */
const isReserved = (name: string): boolean =>
  ['__proto__', 'constructor', 'toJSON'].includes(name) || /^(@@|fantasy-land\/|static-land\/)/.test(name);

export const aName = (name: unknown, caller: string, role: string): string =>
  typeof name === 'string' && name ? name : fail(caller, `a non-empty string as ${role}`, name);

const repeated = (names: readonly string[]): string[] => names.filter((name, index) => names.indexOf(name) < index);

/** Throws unless a constructor can join those named `earlier`. Returns a copy of its fields. */
export function checkVariant(label: string, name: string, fields: unknown, earlier: readonly string[]): string[] {
  // `_` is the default case of `match`.
  if (isReserved(name) || name === '_') refuseNames(`${label} has a reserved constructor name`, [name]);
  refuseNames(`${label} repeats a constructor`, repeated([...earlier, name]));
  if (!Array.isArray(fields)) return fail(label, `an array of field names for ${name}`, fields);
  const names = Array.from(fields, (field) => aName(field, label, `a field of ${name}`));
  refuseNames(`${label} has reserved field names in ${name}`, names.filter(isReserved));
  refuseNames(`${label} repeats fields in ${name}`, repeated(names));
  return names;
}
