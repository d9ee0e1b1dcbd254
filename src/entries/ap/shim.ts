import type { Ap } from '../../ap/ap-type.js';
import { apChanges } from '../../ap/installation.js';
import { chooseAp } from '../../ap/probe.js';
import { install } from '../../realm/install.js';
import '../globals/ap.js';

/** Installs only `ap`, and returns `getPolyfill()`. If it cannot, it throws and installs nothing. */
function shim(): Ap {
  // No local variable: with one, webpack 5.114's minifier drops the whole of a call whose result is unused.
  install(apChanges(chooseAp()));
  return chooseAp();
}

export default shim;

// For emitted declarations: see inferred-types.ts.
export type {} from '../prelude.js';
