// A user's instance is planned first, so that one that fails defines nothing.
import type { ClassSpec, TypedDictionary } from '../core/class.js';
import { defineInstance } from '../core/instance.js';
import { getProperty, type Strength, type TypeInfo } from '../core/type-info.js';
import { assertChangeable, type Change } from '../realm/changes.js';
import { hasOwn } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { hasNativeInstance } from './find-type.js';

/** The Fantasy Land and Static Land aliases that have been put on users' types. */
const aliases = /* @__PURE__ */ new WeakSet<object>();

/** An alias gives way to any member of its name, own or inherited, but for a superclass's alias. */
const isFree = (target: object, key: string): boolean =>
  !(key in target) || (!hasOwn(target, key) && aliases.has(getProperty(target, key) as object));

/** Everything that an instance would define. It may replace an earlier one, unless other code can be relying on that. */
export function planInstance(type: TypeInfo, spec: ClassSpec, methods: TypedDictionary, strength: Strength): Change[] {
  const existing = type.instances[spec.key];
  // See `replaceableOnNumber`, in classes/numbers/integral.division.ts.
  const isReplaceable = type.id === 'Number' && spec.name === 'Integral';
  if ((existing && typeof type.id === 'string') || (hasNativeInstance(type.representative, spec) && !isReplaceable)) {
    throw new TypeError(`${type.name} is built in, and already has an instance of ${spec.name}`);
  }
  if (existing === 'strong' && strength !== 'strong' && Object.values(spec.methods).some((method) => method.constant)) {
    throw new TypeError(`${type.name} has a Strong instance of ${spec.name}, which a plain one cannot replace`);
  }
  const changes: Change[] = [];
  defineInstance(type, spec, methods, strength, (target, key, value) => {
    if (typeof key === 'string') {
      if (!isFree(target, key)) return;
      aliases.add(value as object);
    }
    changes.push([type.name, target, key, value]);
  });
  return changes;
}

/** Makes all of the changes, or none. */
export function commit(changes: readonly Change[]): void {
  assertChangeable(changes, 'Nothing was defined.');
  for (const [, target, key, value] of changes) defineValue(target, key, value);
}
