import type { Ap } from './src/ap/ap-type.js';
import { apChanges } from './src/ap/installation.js';
import { chooseAp } from './src/ap/probe.js';
import './src/entries/globals/ap.js';
import './src/entries/globals/array.js';
import './src/entries/globals/bigint.js';
import './src/entries/globals/boolean.js';
import './src/entries/globals/function.js';
import './src/entries/globals/number.js';
import './src/entries/globals/string.js';
import { ALL_NATIVE_METHODS } from './src/natives/methods.generated.js';
import { changesToInstall } from './src/natives/tables.js';
import { install } from './src/realm/install.js';

/**
 * Installs `ap` and the methods of all six natives, and returns `getPolyfill()`. If it cannot install them all, it
 * throws and installs nothing.
 */
function shim(): Ap {
  // No local variable: with one, webpack 5.114's minifier drops the whole of a call whose result is unused.
  install([...apChanges(chooseAp()), ...ALL_NATIVE_METHODS.flatMap(changesToInstall)]);
  return chooseAp();
}

export default shim;

// For emitted declarations: see inferred-types.ts.
export type {} from './src/entries/prelude.js';
