// What reading and writing a plain form have in common.
import { dataVariantOf, type Table } from '../core/type-info.js';
import { objectToString } from '../realm/intrinsics.js';

export interface Walk<Outcome = unknown> {
  /** The path to the current value is the first `depth` of these keys. */
  readonly path: PropertyKey[];
  depth: number;
  /** How many parts have been visited so far. */
  steps: number;
  /** For each form, its results for some objects. */
  cache: Map<object, Map<object, Outcome>> | undefined;
  /** How many enclosing `Field.oneOf`s may try another alternative on the current value. */
  retries: number;
}

export const pathIn = ({ path, depth }: Walk): PropertyKey[] => path.slice(0, depth);

/** Whether the input is an ordinary object, and not an array, a data value or a built-in object. */
export const hasKeys = (input: unknown): input is Table =>
  typeof input === 'object' && objectToString(input) === '[object Object]' && !dataVariantOf(input);

/**
 * Wraps an error that is the fault of the program and not of the input. It is thrown to the caller, and is never an
 * issue.
 */
export class ProgramFault {
  constructor(readonly error: unknown) {}
}

/** Runs code that does not depend on the input, so that what it throws is a ProgramFault. */
export function ofProgram<A>(action: () => A): A {
  try {
    return action();
  } catch (error) {
    throw new ProgramFault(error);
  }
}
