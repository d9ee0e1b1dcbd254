// What the entry points share of `ap` and the installer. It is built as one file, so that there is one journal.
export { apChanges } from './ap/changes.js';
export { chooseAp } from './ap/probe.js';
export { install, uninstall } from './realm/install.js';
