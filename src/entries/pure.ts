// Each method as a function that takes its receiver first, and the functions over any Foldable. Nothing here changes
// the realm.
import '../types/all-instances.js';

export { descending } from '../lists/descending.js';
export { reduce } from '../lists/reduce.js';
export { comparing } from '../lists/sorts.js';
export * from './pure-any-value.js';
export * from './functions/index.generated.js';
export * from './list-functions/index.generated.js';

// For emitted declarations: see inferred-types.ts.
export type {} from './prelude.js';
