import type { ClassSpec } from '../core/class.js';

/** The laws that users' classes state, for `/testing` to find. */
export const statedLaws: { readonly spec: ClassSpec; readonly laws: Readonly<Record<string, Function>> }[] = [];
