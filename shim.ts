import { apChanges, chooseAp, install } from './src/ap-chunk.js';
import type { Ap } from './src/ap/signature.js';
import './src/globals/ap.js';
import './src/globals/array.js';
import './src/globals/bigint.js';
import './src/globals/boolean.js';
import './src/globals/function.js';
import './src/globals/number.js';
import './src/globals/string.js';
import { nativeChanges, nativeTypes } from './src/kernel-chunk.js';

/** Installs `ap` and the methods of all six natives, or throws and installs nothing. Returns `getPolyfill()`. */
function shim(): Ap {
  const ap = chooseAp();
  install([...apChanges(ap), ...nativeTypes.flatMap(nativeChanges)]);
  return ap;
}

export default shim;
