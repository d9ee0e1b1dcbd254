// Finds the type that a user means by a representative.
import { fail } from '../core/errors.js';
import { nativeTypes } from '../core/native-types.js';
import {
  emptyRecord,
  read,
  TYPE,
  VARIANT,
  variantOf,
  type Table,
  type TypeRecord,
  type Variant,
} from '../core/records.js';
import type { Change } from '../realm/define.js';
import { functionSource, hasOwn } from '../realm/intrinsics.js';
import { apply } from '../realm/reflect.js';
import { isObject } from '../structural/primitives.js';

/** A subclass inherits its parent's record, but is a type of its own. */
export const representedBy = (representative: unknown): TypeRecord | undefined =>
  isObject(representative) && hasOwn(representative, TYPE)
    ? (read(representative, TYPE) as TypeRecord)
    : nativeTypes.find((type) => type.representative === representative);

/** The record of a type that `Type` or `data` made. */
export function dataTypeOf(representative: unknown, caller: string): TypeRecord {
  const type = representedBy(representative);
  return type?.constructors ? type : fail(caller, 'a type made by Type or data', representative);
}

/** Other built-ins are left alone, and a data constructor stands for only a part of its type. */
function isOrdinaryClass(value: unknown): value is Function {
  if (typeof value !== 'function' || !isObject(value.prototype)) return false;
  const variant = variantOf(value.prototype);
  return !variant?.type.constructors && !/\{\s*\[native code\]\s*\}\s*$/.test(functionSource(value));
}

/** The type that can be given an instance, and what it takes to register it if it is an ordinary class new to us. */
export function instanceTarget(representative: unknown, caller: string): [TypeRecord, Change[]] {
  const known = representedBy(representative);
  if (known) return [known, []];
  if (!isOrdinaryClass(representative)) {
    return fail(caller, 'a type representative, a data module, a class or one of the six natives', representative);
  }
  const { prototype } = representative;
  const { isPrototypeOf } = Object.prototype;
  const name = (typeof representative.name === 'string' && representative.name) || 'an anonymous class';
  const type: TypeRecord = {
    ...emptyRecord(name),
    id: Symbol(name),
    representative,
    prototype,
    statics: representative as unknown as Table,
    has: (value) => apply(isPrototypeOf, prototype, [value]),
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
