// Each method as a function that takes its receiver first, and the functions over any Foldable. Nothing here changes
// the realm.
import '../types/instances.js';

export { descending } from '../folds/descending.js';
export { maximum, minimum } from '../folds/extremes.js';
export { elem, product, reduce, sum } from '../folds/folds.js';
export { comparing, sort, sortOn } from '../folds/sorts.js';
export * from './pure-any-value.js';
export * from './functions/index.generated.js';
