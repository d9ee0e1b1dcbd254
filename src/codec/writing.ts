// The state of one call of `toPlain`, and its errors.
import type { Visit } from '../core/description.js';
import { summarize } from '../core/errors.js';
import { DEEPEST_VALUE, TOO_DEEP } from '../fields/depth.js';
import type { Copies } from '../fields/read-back.js';
import { stepTo } from '../fields/structures.js';
import { defineValue } from '../realm/properties.js';
import { startReading, type Reading } from './reading.js';
import { pathIn, type Walk } from './walk.js';

export interface Writing extends Walk {
  /** Reads a value back as `fromPlain` would, to check it. Its cache lasts for the whole writing. */
  readonly reading: Reading;
  /** Reads a value back as `fromText` would. */
  readonly textReading: Reading;
  readonly copies: Copies;
  /** How many values have been written without checking that they read back, as a schema's values are. */
  unchecked: number;
  /** Checks the value of each `Field.stored`. */
  checkValue: Visit | undefined;
}

export const startWriting = (): Writing => ({
  path: [],
  depth: 0,
  steps: 0,
  cache: undefined,
  retries: 0,
  reading: startReading(undefined, true),
  textReading: startReading((_, parsed) => `${parsed}`, true),
  copies: new Map(),
  unchecked: 0,
  checkValue: undefined,
});

interface Fault {
  readonly needs: string;
  /** The value that was refused, if showing it helps. */
  readonly got?: [value: unknown];
  /** The rest of the path, as a string. */
  readonly further?: string | undefined;
  readonly advice?: string;
  readonly cause?: unknown;
}

/**
 * Thrown for a value that cannot be written. It is cheaper than an Error, and a `Field.oneOf` may catch it and try on.
 */
export class Unwritable {
  constructor(
    readonly path: readonly PropertyKey[],
    readonly fault: Fault,
  ) {}

  /** Adds advice to a fault that was found in a converted value. Advice from an inner conversion is kept. */
  advising(advice: string): Unwritable {
    return new Unwritable(this.path, { advice, ...this.fault });
  }
}

export function refuse(writing: Writing, fault: Fault): never {
  throw new Unwritable(pathIn(writing), fault);
}

export const refuseType = (writing: Writing, needs: string, value: unknown): never =>
  refuse(writing, { needs, got: [value] });

/** Runs the user's code. If that throws, the error becomes the cause of the fault. */
export function running<A>(action: () => A, fault: Fault, writing: Writing): A {
  try {
    return action();
  } catch (cause) {
    return refuse(writing, { ...fault, cause });
  }
}

/** Returns the result of `write`, or the Unwritable that it threw. */
export function tryWriting(
  write: (value: unknown, writing: Writing) => unknown,
  value: unknown,
  writing: Writing,
): unknown {
  const { depth } = writing;
  try {
    return write(value, writing);
  } catch (error) {
    if (!(error instanceof Unwritable)) throw error;
    writing.depth = depth;
    return error;
  }
}

export function errorOf({ path, fault: { needs, got, further = '', advice, cause } }: Unwritable): TypeError {
  const steps = path.map(stepTo).join('') + further;
  const place = steps && ` at ${steps}`;
  const came = got ? `, got ${summarize(got[0])}` : '';
  const error = new TypeError(`toPlain needs ${needs}${place}${came}${advice ? `. ${advice}` : ''}`);
  if (cause !== undefined) defineValue(error, 'cause', cause);
  return error;
}

/** Does for writing what `enterToRead` does for reading. */
export function enterToWrite(writing: Writing, partCount: number): number {
  writing.steps += partCount;
  return writing.depth < DEEPEST_VALUE ? writing.depth++ : refuse(writing, { needs: TOO_DEEP });
}
