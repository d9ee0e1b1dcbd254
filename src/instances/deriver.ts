import type { Given } from '../core/class.js';
import type { Origin, TypeRecord } from '../core/records.js';

/** Writes the methods of one class for a type, as `derive` asks. It calls `refuse` with the reason if it cannot. */
export type Deriver = (
  type: TypeRecord,
  refuse: (reason: string) => never,
  isStrong: boolean,
) => { readonly given: Given; readonly origin?: Origin };
