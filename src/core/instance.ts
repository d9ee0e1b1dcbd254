// Defines an instance: fills in the derived methods, and puts each method where it belongs.
import { assign, create } from '../realm/intrinsics.js';
import { defineValue, type Definer } from '../realm/properties.js';
import { defineAliases } from './aliases.js';
import type { ClassSpec, TypedDictionary } from './class.js';
import { toCurriedMethod, toLongMethod } from './curried-method.js';
import type { Implementation, Strength, TypeInfo } from './type-info.js';

/**
 * Constant methods go on the representative too, if the instance is `strong`. A caller that must make all of the
 * changes or none passes a `put` that collects them.
 */
export function defineInstance<T>(
  type: TypeInfo,
  spec: ClassSpec,
  methods: TypedDictionary<T> = {},
  strength: Strength = 'strong',
  put: Definer = defineValue,
): void {
  const own: Record<string, Implementation> = assign(create(null), methods);
  put(type.instances, spec.key, strength);
  for (const name in spec.methods) {
    const method = spec.methods[name];
    own[name] ??= method.derive!(own, name);
    const toMethod = method.takes.length > 2 ? toLongMethod : toCurriedMethod;
    const isStatic = strength === 'strong' && method.constant;
    put(type.implementations, method.key, own[name]);
    put(type.prototype, method.key, toMethod(type, method, own[name]));
    if (isStatic) put(type.statics, method.key, toMethod(type, method, own[name], type.representative));
    // A class of the language gets none: its methods are in an inert table.
    if (method.alias && (isStatic || !method.constant) && type.statics === type.representative) {
      defineAliases(type, method, put);
    }
  }
}
