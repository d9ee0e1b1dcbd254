// Defines an instance: fills in the derived methods, and puts each method where it belongs.
import { aliasChanges } from '../interop/aliases.js';
import { assertChangeable, define, type Change } from '../realm/define.js';
import { create } from '../realm/intrinsics.js';
import type { ClassSpec } from './class.js';
import { toMethod } from './method.js';
import type { Implementation, Origin, TypeRecord } from './records.js';

/** Implementations for values of type `T`. Each declares the arguments that its class has checked for it. */
export type Given<T = never> = Readonly<Record<string, (self: T, first: never, second: never) => unknown>>;

/** Everything that an instance would define. Nothing is changed yet. */
export function planInstance(type: TypeRecord, spec: ClassSpec, given: Given, origin: Origin): Change[] {
  const own: Record<string, Implementation> = Object.assign(create(null), given);
  const label = type.name;
  const changes: Change[] = [[label, type.instances, spec.key, origin]];
  for (const method of Object.values(spec.methods)) {
    const { name, key } = method;
    // A method that is not given has a default: callers see to that.
    const implementation = (own[name] ??= method.derive!(own, name));
    const isStatic = origin === 'strong' && !!method.constant;
    changes.push(
      [label, type.implementations, key, implementation],
      [label, type.prototype, key, toMethod(type, method, implementation, false)],
      ...aliasChanges(type, method, isStatic),
    );
    if (isStatic) changes.push([label, type.statics, key, toMethod(type, method, implementation, true)]);
  }
  return changes;
}

/** Makes all of the changes, or none. */
export function commit(changes: readonly Change[]): void {
  assertChangeable(changes, 'Nothing was defined.');
  for (const [, target, key, value] of changes) define(target, key, value);
}

/** Defines one of the package's own instances. Constant methods go on the representative unless it is `plain`. */
export function instance<T>(type: TypeRecord, spec: ClassSpec, given: Given<T> = {}, origin: Origin = 'strong'): void {
  commit(planInstance(type, spec, given, origin));
}
