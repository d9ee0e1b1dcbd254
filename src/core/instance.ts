// Defines an instance: fills in the derived methods, and puts each method where it belongs.
import { putAliases } from '../interop/aliases.js';
import { define, type Put } from '../realm/define.js';
import { create } from '../realm/intrinsics.js';
import type { ClassSpec } from './class.js';
import { toMethod } from './method.js';
import type { Implementation, Origin, TypeRecord } from './records.js';

/** Implementations for values of type `T`. Each declares the arguments that its class has checked for it. */
export type Given<T = never> = Readonly<Record<string, (self: T, first: never, second: never) => unknown>>;

/**
 * Constant methods go on the representative too, if the origin is `strong`. A caller that must make all of the
 * changes or none passes a `put` that collects them.
 */
export function instance<T>(
  type: TypeRecord,
  spec: ClassSpec,
  given: Given<T> = {},
  origin: Origin = 'strong',
  put: Put = define,
): void {
  const own: Record<string, Implementation> = Object.assign(create(null), given);
  put(type.instances, spec.key, origin);
  Object.values(spec.methods).forEach((method) => {
    const { name, key } = method;
    // A method that is not given has a default: callers see to that.
    const implementation = (own[name] ??= method.derive!(own, name));
    const isStatic = origin === 'strong' && method.constant;
    put(type.implementations, key, implementation);
    put(type.prototype, key, toMethod(type, method, implementation));
    if (isStatic)
      put(
        type.statics,
        key,
        toMethod(type, method, implementation, () => type.representative),
      );
    if (isStatic || !method.constant) putAliases(type, method, put);
  });
}
