import type { Ap } from './src/ap/ap-type.js';
import { chooseAp } from './src/ap/probe.js';

/**
 * Returns the engine's `Array.prototype.ap` if it has one that conforms, and otherwise this package's. It installs
 * nothing.
 */
function getPolyfill(): Ap {
  return chooseAp();
}

export default getPolyfill;

// For emitted declarations: see inferred-types.ts.
export type {} from './src/entries/prelude.js';
