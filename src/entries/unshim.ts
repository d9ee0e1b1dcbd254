import { uninstall } from '../realm/install.js';

/** Undoes every `shim()`, and puts each property back as it was. */
function unshim(): void {
  uninstall();
}

export default unshim;
