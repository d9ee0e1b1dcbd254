// Bounded and Enum, as Haskell's `deriving` writes them.
import { boundedInstances } from '../classes/bounded.js';
import { counted, enumInstances } from '../classes/enum.js';
import type { Given } from '../core/class.js';
import { fail } from '../core/errors.js';
import { dispatcher } from '../core/lookup.js';
import { read, variantOf, type Implementation, type TypeRecord } from '../core/records.js';
import { mapArray } from '../realm/arrays.js';
import { apply } from '../realm/reflect.js';
import type { Deriver } from '../instances/deriver.js';

/** A bound of a type with one constructor: that bound of each field. It needs a value, to know the fields' types. */
function boundOfFields({ variants: [{ fields, make }] }: TypeRecord, name: string): Implementation {
  const bound = dispatcher(boundedInstances, name);
  return (self) =>
    apply(
      make,
      undefined,
      mapArray(fields, (field) => bound(read(self, field))),
    );
}

const indexOf = (value: unknown): number => variantOf(value)!.index;

/** For a type whose constructors have no fields. Its open ranges end even without Bounded. */
function enumerationMethods({ name, variants }: TypeRecord): Given<unknown> {
  // A `data` module can gain a constructor with fields later.
  const valueAt = (index: number) =>
    variants[index].fields.length
      ? fail(name, 'constructors with no fields', variants[index].name)
      : variants[index].make();
  const methods = counted(() => variants.length, valueAt, indexOf);
  const enumFromTo = dispatcher(enumInstances, 'enumFromTo');
  const enumFromThenTo = dispatcher(enumInstances, 'enumFromThenTo');
  return {
    ...methods,
    enumFrom: (first) => enumFromTo(first, methods.maxBound()),
    enumFromThen: (first, next) =>
      enumFromThenTo(first, next, indexOf(next) < indexOf(first) ? methods.minBound() : methods.maxBound()),
  };
}

export const deriveEnum: Deriver = (type, refuse) => {
  if (!type.variants.length) refuse('the type has no constructors');
  const withFields = type.variants.find(({ fields }) => fields.length);
  return withFields ? refuse(`${withFields.name} has fields`) : { given: enumerationMethods(type) };
};

export const deriveBounded: Deriver = (type, refuse, isStrong) => {
  const { variants } = type;
  if (isStrong || variants.length !== 1 || !variants[0].fields.length) return deriveEnum(type, refuse, isStrong);
  const given = { minBound: boundOfFields(type, 'minBound'), maxBound: boundOfFields(type, 'maxBound') };
  return { given, origin: 'plain' };
};
