import { uninstall } from '../realm/install.js';

/** Undoes every `shim()`, putting back each descriptor as it was. */
function unshim(): void {
  uninstall();
}

export default unshim;
