// What reading and writing a plain form have in common.
import { dataVariantOf, type Table } from '../core/type-info.js';
import { objectToString } from '../realm/intrinsics.js';

export interface Walk<Outcome = unknown> {
  /** The keys that lead to the value in hand are the first `depth` of these. */
  readonly path: PropertyKey[];
  depth: number;
  /** How many parts have been met so far. */
  steps: number;
  /** What each form has made of some objects. */
  cache: Map<object, Map<object, Outcome>> | undefined;
  /** How many enclosing `Field.oneOf`s may try another alternative on the value in hand. */
  retries: number;
}

export const pathIn = ({ path, depth }: Walk): PropertyKey[] => path.slice(0, depth);

/** An object of keys, as opposed to an array, a data value or a built-in object. */
export const hasKeys = (input: unknown): input is Table =>
  typeof input === 'object' && objectToString(input) === '[object Object]' && !dataVariantOf(input);

/** Thrown through a reading for a fault of the program, which no sender of input should be blamed for. */
export class ProgramFault {
  constructor(readonly error: unknown) {}
}

/** Runs code that reads no input. */
export function ofProgram<A>(action: () => A): A {
  try {
    return action();
  } catch (error) {
    throw new ProgramFault(error);
  }
}
