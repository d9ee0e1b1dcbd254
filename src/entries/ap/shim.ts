import { apChanges } from '../../ap/changes.js';
import { chooseAp } from '../../ap/probe.js';
import type { Ap } from '../../ap/signature.js';
import { install } from '../../realm/install.js';
import '../globals/ap.js';

/** Installs `ap`, or throws and installs nothing. Returns `getPolyfill()`. */
function shim(): Ap {
  const ap = chooseAp();
  install(apChanges(ap));
  return ap;
}

export default shim;
