// Finds the type that a user means by a representative.
import type { ClassSpec } from '../core/class.js';
import { fail } from '../core/errors.js';
import { instancesOfBuiltInClasses } from '../core/lookup.js';
import { dataVariantOf, getProperty, isObject, ordinaryClassVariant, TYPE, VARIANT } from '../core/type-info.js';
import type { Strength, TypeInfo } from '../core/type-info.js';
import type { Change } from '../realm/changes.js';
import { hasOwn } from '../realm/intrinsics.js';
import { isBuiltInClass, isClass, nativeOfBuiltInClass, registerBuiltInClass } from './built-in-classes.js';

/** A subclass inherits its parent's TypeInfo, but is a type of its own. */
export const typeRepresentedBy = (representative: unknown): TypeInfo | undefined =>
  isObject(representative) && hasOwn(representative, TYPE)
    ? (getProperty(representative, TYPE) as TypeInfo)
    : instancesOfBuiltInClasses?.typeOf(representative);

/** Whether the package itself gives a class of the language this instance. */
export function hasNativeInstance(representative: unknown, spec: ClassSpec): boolean {
  const native = nativeOfBuiltInClass(representative);
  return !!native && !!spec.externalTypes[native];
}

/** Whether the represented type has an instance of the class, and of which sort. */
export const strengthOf = (representative: unknown, spec: ClassSpec): Strength | undefined =>
  hasNativeInstance(representative, spec) ? 'strong' : typeRepresentedBy(representative)?.instances[spec.key];

/** The TypeInfo of a type that `Type` or `data` made. */
export function dataTypeOf(representative: unknown, caller: string): TypeInfo {
  const type = typeRepresentedBy(representative);
  return type?.constructors ? type : fail(caller, 'a type made by Type or data', representative);
}

/** The type that can be given an instance, and what it takes to register it if it is an ordinary class new to us. */
export function instanceTarget(representative: unknown, caller: string): [TypeInfo, Change[]] {
  const known = typeRepresentedBy(representative);
  if (known) return [known, []];
  // A data constructor stands for only a part of its type.
  if (!isClass(representative) || dataVariantOf(representative.prototype)) {
    return fail(caller, 'a type representative, a data module or a class', representative);
  }
  if (isBuiltInClass(representative)) return [registerBuiltInClass(representative), []];
  const name = (typeof representative.name === 'string' && representative.name) || 'an anonymous class';
  const variant = ordinaryClassVariant(representative, name, Symbol(name));
  const { type } = variant;
  const marking: Change = [name, representative, TYPE, type];
  return [type, [marking, [name, type.prototype, VARIANT, variant]]];
}
