import { PARTS } from '../../natives/parts.generated.js';
import { partChanges } from '../../natives/tables.js';
import { install } from '../../realm/install.js';
import '../globals/array.js';
import '../globals/bigint.js';
import '../globals/boolean.js';
import '../globals/function.js';
import '../globals/number.js';
import '../globals/string.js';

/** Installs the methods of all six natives, which have only symbol keys, or throws and installs nothing. */
function shim(): void {
  install(PARTS.flatMap(partChanges));
}

export default shim;
