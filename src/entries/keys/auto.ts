// The keys of `/prelude`, each of which installs its own method. A bundler drops the method of a key that is not used.

// The global declarations of the six natives.
export type {} from '../natives/shim.js';

export { _constructor_ } from '../../core/keys.generated.js';
export { _tag_ } from '../../core/tag.js';
export * from './methods/index.generated.js';
