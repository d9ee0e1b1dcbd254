import { ALL_NATIVE_METHODS } from '../../natives/methods.generated.js';
import { changesToInstall } from '../../natives/tables.js';
import { install } from '../../realm/install.js';
import '../globals/array.js';
import '../globals/bigint.js';
import '../globals/boolean.js';
import '../globals/function.js';
import '../globals/number.js';
import '../globals/string.js';

/**
 * Installs the symbol-keyed methods of all six natives, but not `ap`. If it cannot install them all, it throws and
 * installs nothing.
 */
function shim(): void {
  install(ALL_NATIVE_METHODS.flatMap(changesToInstall));
}

export default shim;

// For emitted declarations: see inferred-types.ts.
export type {} from '../prelude.js';
