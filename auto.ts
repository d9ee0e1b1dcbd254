import shim from './shim.js';

// The declarations of the shim, which the compiler would leave out.
export type {} from './shim.js';

shim();
