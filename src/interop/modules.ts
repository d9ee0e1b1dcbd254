// Reads the type that is passed to `traverse` or `foldMap`: one of ours, a Fantasy Land representative, or a Static
// Land module, whose values need no methods at all.
import type { Method } from '../core/class.js';
import { fail, wrongType, type Refusal } from '../core/errors.js';
import { constantOf, dispatcher, fantasyMethodOf } from '../core/lookup.js';
import { callCurried } from '../core/method.js';
import { nativeRepresentedBy, unbox } from '../core/native-types.js';
import { read, TYPE, type Implementation, type TypeRecord } from '../core/records.js';
import { apply } from '../realm/reflect.js';

export interface GivenType {
  /** `pure` or `empty`. */
  readonly unit: (value?: unknown) => unknown;
  /** One of the type's methods of one argument, as a function that takes its receiver first. */
  readonly operation: (method: Method) => Implementation;
  /** A refusal, if the value is known to be of another type. */
  readonly refuse: (value: unknown) => Refusal | undefined;
}

export function givenType(representative: unknown, unit: Method, caller: string): GivenType {
  const moduleFunction = (method: Method): Function | undefined => {
    const found = read(representative, method.alias!);
    return typeof found === 'function' ? found : undefined;
  };
  const byValue = constantOf(representative, unit.key) ?? fantasyMethodOf(representative, unit.alias);
  const found = byValue ?? moduleFunction(unit) ?? fail(caller, `a type with ${unit.name}`, representative);
  const type = nativeRepresentedBy(representative) ?? (read(representative, TYPE) as TypeRecord | undefined);
  return {
    unit: (value) => callCurried(found, unit.takes.length, [representative, value]),
    operation(method) {
      const fn = !byValue && moduleFunction(method);
      if (!fn) return dispatcher(method, caller);
      // Static Land takes the container last, except to `concat`.
      return (self, other) => apply(fn, representative, method.alias === 'concat' ? [self, other] : [other, self]);
    },
    refuse: (value) => (!type || type.has(unbox(value)) ? undefined : wrongType(`values of type ${type.name}`, value)),
  };
}

/** Checks an argument that stands for a type with the constant method `unit`. */
export const aTypeWith =
  (unit: Method) =>
  (representative: unknown, caller: string): unknown => {
    givenType(representative, unit, caller);
    return representative;
  };
