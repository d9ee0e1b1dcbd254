// Defines an instance: fills in the derived methods, and puts each method where it belongs.
import { define, type Put } from '../realm/define.js';
import { assign, create } from '../realm/intrinsics.js';
import { putAliases } from './aliases.js';
import type { ClassSpec, Given } from './class.js';
import { toMethod } from './method.js';
import type { Implementation, Origin, TypeRecord } from './records.js';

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
  const own: Record<string, Implementation> = assign(create(null), given);
  put(type.instances, spec.key, origin);
  for (const name in spec.methods) {
    const method = spec.methods[name];
    own[name] ??= method.derive!(own, name);
    const isStatic = origin === 'strong' && method.constant;
    put(type.implementations, method.key, own[name]);
    put(type.prototype, method.key, toMethod(type, method, own[name]));
    if (isStatic) put(type.statics, method.key, toMethod(type, method, own[name], type.representative));
    // A class of the language gets none: its methods are in an inert table.
    if (method.alias && (isStatic || !method.constant) && type.statics === type.representative) {
      putAliases(type, method, put);
    }
  }
}
