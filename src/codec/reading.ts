// The state of one reading, and its issues. No message repeats the input, which may be a secret.
import type { Visit } from '../core/description.js';
import { dataVariantOf, isObject } from '../core/type-info.js';
import { hasOwn } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { nativeOf } from '../structural/native-contents.js';
import { FORMAT_KEY } from '../structural/to-json.js';
import { DEEPEST, hasKeys, pathIn, TOO_DEEP, type Walk } from './walk.js';

/** What is wrong with the input at one place. */
export interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
  /** What a test, a schema or a `read` threw. It is not enumerable, as it may repeat the input. */
  readonly cause?: unknown;
}

export interface Reading extends Walk {
  readonly issues: Issue[];
  /** How many enclosing `Field.oneOf`s may go over the input in hand again. */
  retries: number;
  /** With so many issues, a form gives up at its first fault. It is 0 while an alternative is only being tried. */
  mostIssues: number;
  /** Whether the input is what a form has just written, and so has not been through JSON. */
  readonly isReadingBack: boolean;
  /** For a text: the digits of the whole number at a path, which `JSON.parse` has rounded. */
  readonly digitsAt: ((path: readonly PropertyKey[]) => unknown) | undefined;
  /** Checks what each `read` gives. */
  checkHeld: Visit | undefined;
}

export const startReading = (digitsAt?: Reading['digitsAt'], isReadingBack = false): Reading => ({
  path: [],
  depth: 0,
  steps: 0,
  retries: isReadingBack ? 1 : 0,
  notes: undefined,
  issues: [],
  mostIssues: isReadingBack ? 0 : 1000,
  isReadingBack,
  digitsAt,
  checkHeld: undefined,
});

/** What a form gives for an input that has an issue. */
export const INVALID = {};

/** Thrown to end a reading that is too deep. */
export const ENDED = {};

export const wantsIssues = (reading: Reading): boolean => reading.issues.length < reading.mostIssues;

export function addIssue(reading: Reading, message: string, further: readonly PropertyKey[] = []): typeof INVALID {
  if (wantsIssues(reading)) reading.issues.push({ path: [...pathIn(reading), ...further], message });
  return INVALID;
}

export function issueCausedBy(cause: unknown, reading: Reading, message: string): Issue {
  const issue = { path: pathIn(reading), message };
  defineValue(issue, 'cause', cause);
  return issue;
}

/** For what the user's code has thrown. */
export function addThrown(reading: Reading, needs: string, cause: unknown): typeof INVALID {
  if (wantsIssues(reading)) reading.issues.push(issueCausedBy(cause, reading, `needs ${needs}`));
  return INVALID;
}

/** For an input of the right type. */
export const wrongValue = (reading: Reading, needs: string): typeof INVALID => addIssue(reading, `needs ${needs}`);

/** It never reads a name that the input could have chosen, as that of its `constructor`. */
const typeNameOf = (value: unknown): string =>
  value === null
    ? 'null'
    : (dataVariantOf(value)?.type.name ?? nativeOf(value) ?? (isObject(value) ? 'Object' : typeof value));

export const isExactForm = (input: unknown): boolean =>
  hasKeys(input) && hasOwn(input, FORMAT_KEY) && hasOwn(input, 'fields');

const EXACT_FORM =
  "the exact form, which JSON.stringify gives for a data value. Write it with a codec's toPlain, or open it with reviver";

export const needing = (needs: string, got: unknown): string =>
  `needs ${needs}, got ${isExactForm(got) ? EXACT_FORM : typeNameOf(got)}`;

export const wrongType = (reading: Reading, needs: string, got: unknown): typeof INVALID =>
  wantsIssues(reading) ? addIssue(reading, needing(needs, got)) : INVALID;

/** Goes into an array or an object. It gives the index in `path` for its keys, which is also the depth to go back to. */
export function enterToRead(reading: Reading, partCount: number): number {
  reading.steps += partCount;
  if (reading.depth < DEEPEST) return reading.depth++;
  reading.issues.push({ path: pathIn(reading), message: `needs ${TOO_DEEP}` });
  throw ENDED;
}
