// Tools for tests. This is the one entry point that needs another package: fast-check.
import '../types/all-instances.js';

export { checkLaws, type LawOptions } from '../testing/check-laws.js';
export { serializer } from '../testing/serializer.js';
