import type { Ap } from '../ap/ap-type.js';
import { specifiedAp } from '../ap/steps.js';

/**
 * `Array.prototype.ap`, written as the numbered steps of its specification. It is slow, and meant for checking against.
 */
const implementation: Ap = specifiedAp;

export default implementation;

// For emitted declarations: see inferred-types.ts.
export type {} from './prelude.js';
