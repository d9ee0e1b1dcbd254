// The state of one writing, and what cannot be written.
import { summarize } from '../core/errors.js';
import type { Copies } from '../fields/read-back.js';
import { stepTo } from '../fields/structures.js';
import { defineValue } from '../realm/properties.js';
import { startReading, type Reading } from './reading.js';
import { DEEPEST, pathIn, TOO_DEEP, type Walk } from './walk.js';

export interface Writing extends Walk {
  /** Reads back what might not come back equal. It keeps its notes for the whole writing, and so do the copies. */
  readonly reading: Reading;
  readonly copies: Copies;
}

export const startWriting = (): Writing => ({
  path: [],
  depth: 0,
  steps: 0,
  notes: undefined,
  reading: startReading(undefined, true),
  copies: new Map(),
});

interface Fault {
  readonly needs: string;
  /** What came, if that says more than `needs` does. */
  readonly got?: [value: unknown];
  /** Whether the value is of another description altogether, so that another alternative may be meant. */
  readonly isForeign?: boolean;
  /** Whether only literals would do, so that the record which holds the value may be of another description. */
  readonly isLiteral?: boolean | undefined;
  /** The rest of the path, as text. */
  readonly further?: string | undefined;
  readonly advice?: string;
  readonly cause?: unknown;
}

/** Thrown through a writing. It is no Error, as a `Field.oneOf` may yet find an alternative. */
export class Unwritable {
  constructor(
    readonly path: readonly PropertyKey[],
    readonly fault: Fault,
  ) {}

  /** The same fault, met in what a value was turned into. The advice of an inner conversion stands. */
  advising(advice: string): Unwritable {
    return new Unwritable(this.path, { advice, ...this.fault, isForeign: false });
  }
}

export function refuse(writing: Writing, fault: Fault): never {
  throw new Unwritable(pathIn(writing), fault);
}

export const refuseType = (writing: Writing, needs: string, value: unknown): never =>
  refuse(writing, { needs, got: [value], isForeign: true });

/** Runs the user's code. What that throws is the cause of the fault. */
export function running<A>(action: () => A, fault: Fault, writing: Writing): A {
  try {
    return action();
  } catch (cause) {
    return refuse(writing, { ...fault, cause });
  }
}

/** The result of some writing, or why there is none. */
export function tryWriting(writing: Writing, write: () => unknown): unknown {
  const { depth } = writing;
  try {
    return write();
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

/** As `enterToRead`. */
export function enterToWrite(writing: Writing, partCount: number): number {
  writing.steps += partCount;
  return writing.depth < DEEPEST ? writing.depth++ : refuse(writing, { needs: TOO_DEEP });
}
