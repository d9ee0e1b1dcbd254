// A user's instance is planned first, so that one that fails defines nothing.
import type { ClassSpec, Dictionary } from '../core/class.js';
import { instance } from '../core/instance.js';
import type { Origin, TypeRecord } from '../core/records.js';
import { assertChangeable, define, type Change } from '../realm/define.js';

/** Everything that an instance would define. It may replace an earlier one, unless other code can be relying on that. */
export function planInstance(type: TypeRecord, spec: ClassSpec, given: Dictionary, origin: Origin): Change[] {
  const existing = type.instances[spec.key];
  if (existing && typeof type.id === 'string') {
    throw new TypeError(`${type.name} is built in, and already has an instance of ${spec.name}`);
  }
  if (existing === 'strong' && origin !== 'strong' && Object.values(spec.methods).some((method) => method.constant)) {
    throw new TypeError(`${type.name} has a Strong instance of ${spec.name}, which a plain one cannot replace`);
  }
  const changes: Change[] = [];
  instance(type, spec, given, origin, (target, key, value) => changes.push([type.name, target, key, value]));
  return changes;
}

/** Makes all of the changes, or none. */
export function commit(changes: readonly Change[]): void {
  assertChangeable(changes, 'Nothing was defined.');
  for (const [, target, key, value] of changes) define(target, key, value);
}
