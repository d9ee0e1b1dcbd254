// Finds the type that a user means by a representative.
import type { ClassSpec } from '../core/class.js';
import { fail } from '../core/errors.js';
import { lent } from '../core/lookup.js';
import { dataVariantOf, emptyRecord, isObject, read, TYPE, VARIANT } from '../core/records.js';
import type { Origin, Table, TypeRecord, Variant } from '../core/records.js';
import type { Change } from '../realm/changes.js';
import { hasOwn } from '../realm/intrinsics.js';
import { builtInRecordOf, inherits, isBuiltInClass, isClass, nativeOfClass } from './built-in-classes.js';

/** A subclass inherits its parent's record, but is a type of its own. */
export const representedBy = (representative: unknown): TypeRecord | undefined =>
  isObject(representative) && hasOwn(representative, TYPE)
    ? (read(representative, TYPE) as TypeRecord)
    : lent.typeOf?.(representative);

/** Whether the package itself gives a class of the language this instance. */
export function hasNativeInstance(representative: unknown, spec: ClassSpec): boolean {
  const native = nativeOfClass(representative);
  return !!native && !!spec.outsiders[native];
}

/** Whether the represented type has an instance of the class, and of which sort. */
export const originOf = (representative: unknown, spec: ClassSpec): Origin | undefined =>
  hasNativeInstance(representative, spec) ? 'strong' : representedBy(representative)?.instances[spec.key];

/** The record of a type that `Type` or `data` made. */
export function dataTypeOf(representative: unknown, caller: string): TypeRecord {
  const type = representedBy(representative);
  return type?.constructors ? type : fail(caller, 'a type made by Type or data', representative);
}

/** The type that can be given an instance, and what it takes to register it if it is an ordinary class new to us. */
export function instanceTarget(representative: unknown, caller: string): [TypeRecord, Change[]] {
  const known = representedBy(representative);
  if (known) return [known, []];
  // A data constructor stands for only a part of its type.
  if (!isClass(representative) || dataVariantOf(representative.prototype)) {
    return fail(caller, 'a type representative, a data module or a class', representative);
  }
  const { prototype, name: given } = representative;
  if (isBuiltInClass(representative)) return [builtInRecordOf(representative), []];
  const name = (typeof given === 'string' && given) || 'an anonymous class';
  const type: TypeRecord = {
    ...emptyRecord(name),
    id: Symbol(name),
    representative,
    prototype,
    statics: representative as Table,
    has: (value) => inherits(value, prototype),
  };
  const variant: Omit<Variant, 'make'> = { type, name, index: 0, fields: [], curried: false };
  return [
    type,
    [
      [name, representative, TYPE, type],
      [name, prototype, VARIANT, variant],
    ],
  ];
}
