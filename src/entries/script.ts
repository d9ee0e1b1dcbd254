// The `<script>` bundle of everything. Its exports become the global `ESTypeclasses`.
import '../../auto.js';

export { default as shim } from '../../shim.js';
export * as aviary from './aviary.js';
export * as parser from './parser.js';
export * from './prelude.js';
export * as pure from './pure.js';
export { default as unshim } from './unshim.js';
export * as zipArray from './zip-array.js';
