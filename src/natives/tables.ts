// The methods of the six natives that a shim installs. They live in inert tables, from which `shim()` only copies.
import type { Method } from '../core/class.js';
import { toCurriedMethod } from '../core/curried-method.js';
import { instancesOfBuiltInClasses } from '../core/lookup.js';
import type { NativeType } from '../core/native-types.js';
import { getProperty, type Table } from '../core/type-info.js';
import type { Change } from '../realm/changes.js';
import { create } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { getOwnPropertyDescriptor, isExtensible } from '../realm/reflect.js';
import type { Statics } from '../type-level/signature.js';
import '../types/all-instances.js';

/** A native's methods under their keys: those of its prototype, and those of its constructor. */
export interface Tables<Methods> {
  readonly prototype: Methods;
  readonly statics: Statics<Methods>;
}

export interface NativeMethods {
  readonly name: string;
  readonly representative: Function;
  readonly tables: { readonly prototype: Table; readonly statics: Table };
}

/** Some of the methods of a native. `methods` is a function so that a bundler can drop them with the native. */
export function createNativeMethods(
  type: NativeType,
  representative: Function,
  methods: () => readonly Method[],
): NativeMethods {
  // No table inherits from a native's prototype, which would slow that native for all other code.
  const tables = { prototype: create(null), statics: create(null) };
  for (const method of methods()) {
    const implementation = method.forNatives[type.name];
    if (!implementation) continue;
    const { toMethod = toCurriedMethod } = method;
    defineValue(tables.prototype, method.key, toMethod(type, method, implementation));
    if (method.constant)
      defineValue(tables.statics, method.key, toCurriedMethod(type, method, implementation, representative));
  }
  return { name: type.name, representative, tables };
}

/** The same object at every call, with the instances that users have given to the native so far. */
export function tablesOf({ representative, tables }: NativeMethods): NativeMethods['tables'] {
  const extra = instancesOfBuiltInClasses?.typeOf(representative);
  if (extra) {
    Object.defineProperties(tables.prototype, Object.getOwnPropertyDescriptors(extra.prototype));
    Object.defineProperties(tables.statics, Object.getOwnPropertyDescriptors(extra.statics));
  }
  return tables;
}

/** A method that looks like ours, under our key, is ours or another copy's, and stays. */
function isInstalled(target: object, key: PropertyKey, method: unknown): boolean {
  const current = getOwnPropertyDescriptor(target, key);
  return (
    typeof current?.value === 'function' && !current.enumerable && current.value.name === getProperty(method, 'name')
  );
}

const missingFrom = (label: string, target: object, table: Table): Change[] =>
  Reflect.ownKeys(table)
    .filter((key) => !isInstalled(target, key, table[key]))
    .map((key) => [label, target, key, table[key]]);

/** What is still to be defined for a native's methods to be in place. */
export function changesToInstall(native: NativeMethods): Change[] {
  const { name, representative } = native;
  const { prototype, statics } = tablesOf(native);
  return [
    ...missingFrom(`${name}.prototype`, representative.prototype, prototype),
    // SES freezes its Function early. Being a function, that still inherits these methods.
    ...(name === 'Function' && !isExtensible(representative) ? [] : missingFrom(name, representative, statics)),
  ];
}
