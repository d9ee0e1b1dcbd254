// The classes return bare types, whose methods are declared in this folder. An entry point imports this file for those
// declarations. It has no code: the build joins each bare type to its instances, so a bundler keeps only those in use.
export type {} from './either.js';
export type {} from './enumeration.js';
export type {} from './maybe.js';
export type {} from './ordering.js';
export type {} from './pair.js';
export type {} from './ratio.js';
export type {} from './validation.js';
