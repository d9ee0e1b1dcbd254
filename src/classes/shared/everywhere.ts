import type { ByOutsider, Written } from '../../core/class.js';
import { forEach } from '../../realm/arrays.js';

const NAMES = /* @__PURE__ */ 'Array String Number BigInt Boolean Object Map Set Date Error RegExp TypedArray'.split(
  ' ',
);

/** One implementation for every native that has Eq and Show. */
export function forAllData(implementation: Written): ByOutsider<Written> {
  const table: Record<string, Written> = {};
  forEach(NAMES, (name) => (table[name] = implementation));
  return table;
}
