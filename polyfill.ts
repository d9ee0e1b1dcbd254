import type { Ap } from './src/ap/ap-type.js';
import { chooseAp } from './src/ap/probe.js';

/** The `Array.prototype.ap` that is there, if it conforms, or else ours. */
function getPolyfill(): Ap {
  return chooseAp();
}

export default getPolyfill;

// For emitted declarations: see inferred-types.ts.
export type {} from './src/entries/prelude.js';
