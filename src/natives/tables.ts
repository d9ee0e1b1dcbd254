// What the entry points take from the natives' inert tables.
import { read, type Table, type TypeRecord } from '../core/records.js';
import type { Change } from '../realm/define.js';
import { ownKeys } from '../realm/intrinsics.js';
import { getOwnPropertyDescriptor, isExtensible } from '../realm/reflect.js';
import type { Statics } from '../typing/signature.js';

/** A native's methods under their keys: those of its prototype, and those of its constructor. */
export interface Tables<Methods> {
  readonly prototype: Methods;
  readonly statics: Statics<Methods>;
}

const tables = /* @__PURE__ */ new Map<TypeRecord, unknown>();

/** The same object at every call, as `shim()` returns what `getPolyfill()` does. */
export function tablesOf<Methods>(type: TypeRecord): Tables<Methods> {
  if (!tables.has(type)) tables.set(type, { prototype: type.prototype, statics: type.statics });
  return tables.get(type) as Tables<Methods>;
}

/** A method that looks like ours, under our key, is ours or another copy's, and stays. */
function isInPlace(target: object, key: PropertyKey, method: unknown): boolean {
  const current = getOwnPropertyDescriptor(target, key);
  return typeof current?.value === 'function' && !current.enumerable && current.value.name === read(method, 'name');
}

const missingFrom = (label: string, target: object, table: Table): Change[] =>
  ownKeys(table)
    .filter((key) => !isInPlace(target, key, table[key]))
    .map((key) => [label, target, key, table[key]]);

/** What is still to be defined for a native's methods to be in place. */
export const nativeChanges = ({ name, representative, prototype, statics }: TypeRecord): Change[] => [
  ...missingFrom(`${name}.prototype`, read(representative, 'prototype') as object, prototype),
  // SES freezes its Function early. Being a function, that still inherits these methods.
  ...(name === 'Function' && !isExtensible(representative) ? [] : missingFrom(name, representative, statics)),
];
