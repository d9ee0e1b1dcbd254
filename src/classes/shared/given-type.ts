// Reads the type that is passed to `traverse`, `foldMap` or `Do`: one of ours, a native, a Fantasy Land
// representative, or a Static Land module, whose values need no methods at all.
import type { Instances } from '../../core/class.js';
import { findOnType } from '../../core/constants.js';
import { fail, wrongType, type Refusal } from '../../core/errors.js';
import { dispatcher, outsiderOf } from '../../core/lookup.js';
import { isOf, nativeRepresentedBy, unbox, type Native } from '../../core/natives.js';
import { read, TYPE, type Implementation, type TypeRecord } from '../../core/records.js';
import { apply } from '../../realm/reflect.js';

export interface GivenType {
  /** `pure` or `empty`. */
  readonly unit: (value?: unknown) => unknown;
  /** A class's aliased method of one argument, as a function that takes its receiver first. */
  readonly operation: (instances: Instances) => Implementation;
  /** A refusal, if the value is known to be of another type. */
  readonly refuse: (value: unknown) => Refusal | undefined;
  readonly type: TypeRecord | undefined;
  readonly native: Native | undefined;
}

/** `units` is Pointed or Monoid. */
export function givenType(representative: unknown, units: Instances, caller: string): GivenType {
  const moduleFunction = ({ aliased }: Instances): Function | undefined => {
    const found = read(representative, aliased!.alias!);
    return typeof found === 'function' ? found : undefined;
  };
  const { name, takes } = units.aliased!;
  const byValue = findOnType(units, units.aliased!, representative);
  const byModule = byValue ? undefined : (moduleFunction(units) ?? fail(caller, `a type with ${name}`, representative));
  const type = read(representative, TYPE) as TypeRecord | undefined;
  const native = type ? undefined : nativeRepresentedBy(representative);
  // A record has `map`, but is no Applicative, so only a Static Land module can give one as an effect.
  const isStray = (value: unknown) => byValue && takes.length && outsiderOf('map', value) === 'Object';
  return {
    type,
    native,
    unit: (value) =>
      byValue
        ? apply(byValue, undefined, takes.length ? [representative, value] : [representative])
        : apply(byModule!, representative, takes.length ? [value] : []),
    operation(instances) {
      const fn = byModule && moduleFunction(instances);
      if (!fn) return dispatcher(instances, instances.aliased!.name, caller);
      // Static Land takes the container last, except to `concat`.
      return (self, other) => apply(fn, representative, takes.length ? [other, self] : [self, other]);
    },
    refuse: (value) =>
      (type ? type.has(value) : native ? isOf(native, unbox(value)) : !isStray(value))
        ? undefined
        : wrongType(type || native ? `values of type ${type?.name ?? native}` : 'values of the given type', value),
  };
}

/** Checks an argument that stands for a type with `pure` or `empty`. */
export const aTypeWith =
  (units: Instances) =>
  (representative: unknown, caller: string): unknown => {
    givenType(representative, units, caller);
    return representative;
  };
