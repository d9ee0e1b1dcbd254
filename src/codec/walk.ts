// The state of one reading or writing of a plain form, and the ways in which either goes wrong.
import { fail } from '../core/errors.js';
import { dataVariantOf, isObject, type Table } from '../core/type-info.js';
import { stepTo } from '../fields/read-description.js';
import { objectToString } from '../realm/intrinsics.js';
import { nativeOf } from '../structural/native-contents.js';

/** What is wrong with the input at one place. */
export interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
}

export interface Walk {
  /** The keys that lead to the value in hand are the first `depth` of these. */
  readonly path: PropertyKey[];
  depth: number;
  readonly issues: Issue[];
  /** How often a description has come back to itself, and what each that did so has read since that grew large. */
  recursions: number;
  known?: Map<PlainForm, WeakMap<object, unknown>>;
}

export const startWalk = (): Walk => ({ path: [], depth: 0, issues: [], recursions: 0, known: undefined });

/** How the values of one description are read from plain data, and written to it. */
export interface PlainForm {
  /** Gives the value, or adds issues and gives `INVALID`. */
  read(input: unknown, walk: Walk): unknown;
  /** Gives `undefined` for what is to be left out. */
  write(value: unknown, walk: Walk): unknown;
}

export const INVALID = {};

/** Thrown to end a reading that has met a limit. */
export const LIMIT = {};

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

const DEEPEST = 500;
const MOST_ISSUES = 1000;
const TOO_DEEP = `nesting no deeper than ${DEEPEST}`;

/** It never reads a name that the input could have chosen, as that of its `constructor`. */
export const typeNameOf = (value: unknown): string =>
  value === null
    ? 'null'
    : (dataVariantOf(value)?.type.name ?? nativeOf(value) ?? (isObject(value) ? 'Object' : typeof value));

export const pathIn = ({ path, depth }: Walk): PropertyKey[] => path.slice(0, depth);

export function addIssue(walk: Walk, message: string, further: readonly PropertyKey[] = []): typeof INVALID {
  if (walk.issues.push({ path: [...pathIn(walk), ...further], message }) === MOST_ISSUES) throw LIMIT;
  return INVALID;
}

export const needing = (needs: string, got: unknown): string => `needs ${needs}, got ${typeNameOf(got)}`;

export const invalid = (walk: Walk, needs: string, got: unknown): typeof INVALID => addIssue(walk, needing(needs, got));

export function unwritable(walk: Walk, needs: string, got: unknown): never {
  const place = walk.depth ? ` at ${pathIn(walk).map(stepTo).join('')}` : '';
  return fail('toPlain', needs + place, got);
}

/** Goes into an array or an object. It gives the index in `path` for its keys, which is also the depth to go back to. */
export function enterToRead(walk: Walk, input: unknown): number {
  if (walk.depth < DEEPEST) return walk.depth++;
  invalid(walk, TOO_DEEP, input);
  throw LIMIT;
}

export const enterToWrite = (walk: Walk, value: unknown): number =>
  walk.depth < DEEPEST ? walk.depth++ : unwritable(walk, TOO_DEEP, value);

/** An object of keys, as opposed to an array, a data value or a built-in object. */
export const hasKeys = (input: unknown): input is Table =>
  typeof input === 'object' && objectToString(input) === '[object Object]' && !dataVariantOf(input);
