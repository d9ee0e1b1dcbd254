// Reads the type that is passed to `traverse`, `foldMap` or `Do`: one of ours, a native, a Fantasy Land
// representative, or a Static Land module, whose values need no methods at all.
import type { Check } from '../../core/checks.js';
import type { Method } from '../../core/class.js';
import { constantOf, findOnType } from '../../core/constants.js';
import { fail, wrongType, type Refusal } from '../../core/errors.js';
import { dispatcher, outsiderOf } from '../../core/lookup.js';
import { arrayType, stringType } from '../../core/native-types.js';
import { isOf, nativeRepresentedBy, unbox, type Native } from '../../core/natives.js';
import { read, TYPE, type Implementation, type TypeRecord } from '../../core/records.js';
import { apply } from '../../realm/reflect.js';

export interface GivenType {
  readonly caller: string;
  /** `pure` or `empty`. */
  readonly unit: (value?: unknown) => unknown;
  readonly type: TypeRecord | undefined;
  readonly native: Native | undefined;
  /** A quick test that most of its values pass. `refuseStray` judges the rest. */
  readonly has: (value: unknown) => boolean;
  /** The representative, if it is only a Static Land module. */
  readonly module: unknown;
  /** Whether its values hold an element, as an Applicative's do and a Monoid's need not. */
  readonly isContainer: boolean;
}

function moduleFunction(module: unknown, { alias }: Method): Function | undefined {
  const found = read(module, alias!);
  return typeof found === 'function' ? found : undefined;
}

const NO_TYPE = { has: () => false };

const hasUnit = (representative: unknown, units: Method): unknown =>
  constantOf(representative, units.key) || findOnType(units, representative);

/** `units` is `pure` or `empty`. */
export function givenType(representative: unknown, units: Method, caller: string): GivenType {
  const isContainer = units.takes.length > 0;
  const type = read(representative, TYPE) as TypeRecord | undefined;
  const byModule = hasUnit(representative, units)
    ? undefined
    : (moduleFunction(representative, units) ?? fail(caller, `a type with ${units.name}`, representative));
  const native = type ? undefined : nativeRepresentedBy(representative);
  return {
    caller,
    unit: (value) =>
      byModule
        ? apply(byModule, representative, isContainer ? [value] : [])
        : findOnType(units, representative)!(representative, value),
    type,
    native,
    has: (type ?? (native === 'String' ? stringType : native === 'Array' ? arrayType : NO_TYPE)).has,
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
  return isContainer && !module && outsiderOf('fantasy-land/map', value) === 'Object'
    ? wrongType('values of the given type', value)
    : undefined;
}

/** Checks an argument that stands for a type with `pure` or `empty`. */
export const aTypeWith =
  (units: Method): Check =>
  (representative, caller) => {
    if (!hasUnit(representative, units)) givenType(representative, units, caller);
    return representative;
  };
