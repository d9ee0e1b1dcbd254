// Reads the type that is passed to `traverse`, `foldMap` or `Do`: one of ours, a native, a Fantasy Land
// representative, or a Static Land module, whose values need no methods at all.
import type { Check } from '../../core/checks.js';
import type { Method } from '../../core/class.js';
import { findConstantOnType, keyedConstantOf } from '../../core/constants.js';
import { adviceInPlaceOf, fail, wrongType, type Refusal } from '../../core/errors.js';
import { isForeign } from '../../core/foreign.js';
import { dispatcher } from '../../core/lookup.js';
import { arrayType, stringType } from '../../core/native-types.js';
import { basicNativeOfClass, countsAs, isRecord, unbox, type Native } from '../../core/natives.js';
import { getProperty, TYPE, type Implementation, type TypeInfo } from '../../core/type-info.js';
import { apply } from '../../realm/reflect.js';

export interface TypeArgument {
  readonly caller: string;
  /** `pure` or `empty`. */
  readonly unit: (value?: unknown) => unknown;
  readonly type: TypeInfo | undefined;
  readonly native: Native | undefined;
  /** A quick test that most of its values pass. `refuseOtherType` judges the rest. */
  readonly has: (value: unknown) => boolean;
  /** The representative, if it is only a Static Land module. */
  readonly module: unknown;
  /** Whether its values hold an element, as an Applicative's do and a Monoid's need not. */
  readonly isContainer: boolean;
}

function moduleFunction(module: unknown, { alias }: Method): Function | undefined {
  const found = getProperty(module, alias!);
  return typeof found === 'function' ? found : undefined;
}

const NO_TYPE = { has: () => false };

const hasUnit = (representative: unknown, units: Method): unknown =>
  keyedConstantOf(representative, units.key) || findConstantOnType(units, representative);

/** `units` is `pure` or `empty`. */
export function readTypeArgument(representative: unknown, units: Method, caller: string): TypeArgument {
  const isContainer = units.takes.length > 0;
  const type = getProperty(representative, TYPE) as TypeInfo | undefined;
  const byModule = hasUnit(representative, units)
    ? undefined
    : (moduleFunction(representative, units) ?? fail(caller, `a type with ${units.name}`, representative));
  const native = type ? undefined : basicNativeOfClass(representative);
  return {
    caller,
    unit: (value) =>
      byModule
        ? apply(byModule, representative, isContainer ? [value] : [])
        : findConstantOnType(units, representative)!(representative, value),
    type,
    native,
    has: (type ?? (native === 'String' ? stringType : native === 'Array' ? arrayType : NO_TYPE)).has,
    module: byModule && representative,
    isContainer,
  };
}

/** A method of one argument, found once for values that `refuseOtherType` has let through. It takes its receiver first. */
export function operationOf({ caller, native, module, isContainer }: TypeArgument, method: Method): Implementation {
  const fn = moduleFunction(module, method);
  // Static Land takes the container last, except to `concat`.
  if (fn) return (self, other) => apply(fn, module, isContainer ? [other, self] : [self, other]);
  return method.forNatives[native!] ?? dispatcher(method, caller);
}

/** A refusal, if the value is known to be of another type. */
export function refuseOtherType(
  { type, native, module, isContainer }: TypeArgument,
  value: unknown,
): Refusal | undefined {
  if (type ? type.has(value) : native && countsAs(native, unbox(value))) return undefined;
  if (type || native) return wrongType(`values of type ${type?.name ?? native}`, value, adviceInPlaceOf(native, value));
  // A record has `map`, but is no Applicative, so only a Static Land module can give one as an effect.
  return isContainer && !module && isRecord(value) && !isForeign('fantasy-land/map', value)
    ? wrongType('values of the given type', value)
    : undefined;
}

/** Checks an argument that stands for a type with `pure` or `empty`. */
export const aTypeWith =
  (units: Method): Check =>
  (representative, caller) => {
    if (!hasUnit(representative, units)) readTypeArgument(representative, units, caller);
    return representative;
  };
