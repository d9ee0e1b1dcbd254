import type { Ap } from '../ap/ap-type.js';
import { specifiedAp } from '../ap/steps.js';

/** `Array.prototype.ap`, as numbered spec steps. */
const implementation: Ap = specifiedAp;

export default implementation;

// For emitted declarations: see inferred-types.ts.
export type {} from './prelude.js';
