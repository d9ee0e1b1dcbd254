import type { ByExternalType, TypedImplementation } from '../../core/class.js';
import { forEach } from '../../realm/arrays.js';

const NAMES = /* @__PURE__ */ 'Array String Number BigInt Boolean Object Map Set Date Error RegExp TypedArray'.split(
  ' ',
);

/** One implementation for every native that has Eq and Show. */
export function forEveryDataNative(implementation: TypedImplementation): ByExternalType<TypedImplementation> {
  const table: Record<string, TypedImplementation> = {};
  forEach(NAMES, (name) => {
    table[name] = implementation;
  });
  return table;
}
