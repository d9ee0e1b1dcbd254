import type { ByOutsider, Written } from '../../core/class.js';

/** One implementation for every native that has Eq and Show. */
export const forAllData = (implementation: Written): ByOutsider<Written> =>
  Object.fromEntries(
    'Array String Number BigInt Boolean Object Map Set Date Error RegExp TypedArray'
      .split(' ')
      .map((name) => [name, implementation]),
  );
