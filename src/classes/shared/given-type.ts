// Reads the type that is passed to `traverse`, `foldMap` or `Do`: one of ours, a native, a Fantasy Land
// representative, or a Static Land module, whose values need no methods at all.
import type { Check } from '../../core/checks.js';
import type { Method } from '../../core/class.js';
import { findOnType } from '../../core/constants.js';
import { fail, wrongType, type Refusal } from '../../core/errors.js';
import { dispatcher, outsiderOf } from '../../core/lookup.js';
import { isOf, nativeRepresentedBy, unbox, type Native } from '../../core/natives.js';
import { read, TYPE, type Implementation, type TypeRecord } from '../../core/records.js';
import { apply } from '../../realm/reflect.js';

export interface GivenType {
  readonly caller: string;
  /** `pure` or `empty`. */
  readonly unit: (value?: unknown) => unknown;
  readonly type: TypeRecord | undefined;
  readonly native: Native | undefined;
  /** The representative, if it is only a Static Land module. */
  readonly module: unknown;
  /** Whether its values hold an element, as an Applicative's do and a Monoid's need not. */
  readonly isContainer: boolean;
}

function moduleFunction(module: unknown, { alias }: Method): Function | undefined {
  const found = read(module, alias!);
  return typeof found === 'function' ? found : undefined;
}

/** `units` is `pure` or `empty`. */
export function givenType(representative: unknown, units: Method, caller: string): GivenType {
  const isContainer = units.takes.length > 0;
  const byValue = findOnType(units, representative);
  const byModule = byValue
    ? undefined
    : (moduleFunction(representative, units) ?? fail(caller, `a type with ${units.name}`, representative));
  const type = read(representative, TYPE) as TypeRecord | undefined;
  return {
    caller,
    unit: (value) =>
      byValue ? byValue(representative, value) : apply(byModule!, representative, isContainer ? [value] : []),
    type,
    native: type ? undefined : nativeRepresentedBy(representative),
    module: byModule && representative,
    isContainer,
  };
}

/** A method of one argument, found once for values that `refuseStray` has let through. It takes its receiver first. */
export function operationOf({ caller, native, module, isContainer }: GivenType, method: Method): Implementation {
  const fn = moduleFunction(module, method);
  // Static Land takes the container last, except to `concat`.
  if (fn) return (self, other) => apply(fn, module, isContainer ? [other, self] : [self, other]);
  return method.given[native!] ?? dispatcher(method, caller);
}

/** A refusal, if the value is known to be of another type. */
export function refuseStray({ type, native, module, isContainer }: GivenType, value: unknown): Refusal | undefined {
  if (type ? type.has(value) : native && isOf(native, unbox(value))) return undefined;
  if (type || native) return wrongType(`values of type ${type?.name ?? native}`, value);
  // A record has `map`, but is no Applicative, so only a Static Land module can give one as an effect.
  return isContainer && !module && outsiderOf('map', value) === 'Object'
    ? wrongType('values of the given type', value)
    : undefined;
}

/** Checks an argument that stands for a type with `pure` or `empty`. */
export const aTypeWith =
  (units: Method): Check =>
  (representative, caller) => {
    givenType(representative, units, caller);
    return representative;
  };
