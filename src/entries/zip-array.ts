import '../types/all-instances.js';

export { ap, map, ZipArray, ZipArrayTR } from '../types/zip-array.js';

// For emitted declarations: see inferred-types.ts.
export type {} from './prelude.js';
