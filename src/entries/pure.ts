// Each method as a function that takes its receiver first, and the functions over any Foldable. Nothing here changes
// the realm.
import '../types/all-instances.js';

export { descending } from '../lists/descending.js';
export { maximum, minimum } from '../lists/extremes.js';
export { elem, product, reduce, sum } from '../lists/folds.js';
export { comparing, sort, sortOn } from '../lists/sorts.js';
export * from './pure-any-value.js';
export * from './functions/index.generated.js';
