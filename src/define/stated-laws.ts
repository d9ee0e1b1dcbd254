import type { Instances } from '../core/class.js';

/** The laws that users' classes state, for `/testing` to find. */
export const statedLaws: { readonly instances: Instances; readonly laws: Readonly<Record<string, Function>> }[] = [];
