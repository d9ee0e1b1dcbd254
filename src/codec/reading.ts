// The state of one reading, and its issues. No message repeats the input, which may be a secret.
import type { Visit } from '../core/description.js';
import { dataVariantOf, isObject } from '../core/type-info.js';
import { DEEPEST_VALUE, TOO_DEEP } from '../fields/depth.js';
import { hasOwn } from '../realm/intrinsics.js';
import { defineValue } from '../realm/properties.js';
import { nativeOf } from '../structural/native-contents.js';
import { FORMAT_KEY } from '../structural/to-json.js';
import { hasKeys, pathIn, type Walk } from './walk.js';

/** One thing that is wrong with the input, and its path. */
export interface Issue {
  readonly path: readonly PropertyKey[];
  readonly message: string;
  /** What a test, a schema or a `read` threw. It is not enumerable, because it may repeat the input. */
  readonly cause?: unknown;
}

/** What was needed. It is a function if the message is slow to build. */
type Needs = string | (() => string);

export const textOf = (needs: Needs): string => (typeof needs === 'string' ? needs : needs());

/** The first fault of an alternative that is being tried. It becomes a message only if all the alternatives fail. */
export class ReadFailure {
  constructor(
    readonly path: readonly PropertyKey[],
    readonly needs: Needs,
  ) {}
}

/** The result of reading one object, the depth of that object, and how much it added to the two counts. */
export interface CachedReading extends Pick<Reading, 'failure' | 'depth' | 'rounded' | 'exact'> {
  readonly value: unknown;
}

export interface Reading extends Walk<CachedReading> {
  readonly issues: Issue[];
  /** Once there are this many issues, a form stops at its first fault. It is 0 while an alternative is being tried. */
  mostIssues: number;
  /** The first fault that did not become an issue. */
  failure: ReadFailure | undefined;
  /** Whether the input is what a form has just written, and so has not been through JSON. */
  readonly isReadingBack: boolean;
  /**
   * For `fromText`: returns the original digits of the whole number at a path. `parsed` is what `JSON.parse` made of
   * them.
   */
  readonly digitsAt: ((path: readonly PropertyKey[], parsed: number) => unknown) | undefined;
  /**
   * Counts of the whole numbers that `JSON.parse` rounded: those that were kept rounded, and those read as exact
   * BigInts.
   */
  rounded: number;
  exact: number;
  /** Checks what each `read` returns. */
  checkResult: Visit | undefined;
}

export const startReading = (digitsAt?: Reading['digitsAt'], isReadingBack = false): Reading => ({
  path: [],
  depth: 0,
  steps: 0,
  cache: undefined,
  retries: isReadingBack ? 1 : 0,
  issues: [],
  mostIssues: isReadingBack ? 0 : 1000,
  failure: undefined,
  isReadingBack,
  digitsAt,
  rounded: 0,
  exact: 0,
  checkResult: undefined,
});

/** Whether the input came from a whole number in a JSON string, and `JSON.parse` changed its digits. */
export function isRounded(input: unknown, reading: Reading): boolean {
  if (typeof input !== 'number' || Math.abs(input) <= Number.MAX_SAFE_INTEGER) return false;
  const digits = reading.digitsAt?.(pathIn(reading), input);
  return typeof digits === 'string' && digits !== `${input}`;
}

/** A form that keeps a Number calls this. The count matters only while another alternative could be chosen. */
export function countIfRounded(input: unknown, reading: Reading): void {
  if (reading.retries && isRounded(input, reading)) reading.rounded++;
}

/** What a form returns for an input that has an issue. */
export const INVALID = {};

/** Thrown to end a reading that is too deep. */
export const ENDED = {};

export const wantsIssues = (reading: Reading): boolean => reading.issues.length < reading.mostIssues;

export function addIssue(reading: Reading, message: string, further: readonly PropertyKey[] = []): typeof INVALID {
  reading.issues.push({ path: [...pathIn(reading), ...further], message });
  return INVALID;
}

/**
 * Reports an input that has the right type but a wrong value. `further` is the path from the current value to the
 * fault.
 */
export function wrongValue(reading: Reading, needs: Needs, further: readonly PropertyKey[] = []): typeof INVALID {
  if (wantsIssues(reading)) return addIssue(reading, `needs ${textOf(needs)}`, further);
  reading.failure ??= new ReadFailure([...pathIn(reading), ...further], needs);
  return INVALID;
}

export function issueCausedBy(cause: unknown, reading: Reading, message: string): Issue {
  const issue = { path: pathIn(reading), message };
  defineValue(issue, 'cause', cause);
  return issue;
}

/** Reports that the user's code threw. */
export function addThrown(reading: Reading, needs: string, cause: unknown): typeof INVALID {
  if (!wantsIssues(reading)) return wrongValue(reading, needs);
  reading.issues.push(issueCausedBy(cause, reading, `needs ${needs}`));
  return INVALID;
}

/** Never uses a name that the input could have chosen, such as the name of its `constructor`. */
const typeNameOf = (value: unknown): string =>
  value === null
    ? 'null'
    : (dataVariantOf(value)?.type.name ?? nativeOf(value) ?? (isObject(value) ? 'Object' : typeof value));

export const isExactForm = (input: unknown): boolean =>
  hasKeys(input) && hasOwn(input, FORMAT_KEY) && hasOwn(input, 'fields');

const EXACT_FORM =
  "the exact form, which JSON.stringify gives for a data value. Write it with a codec's toPlain, or open it with reviver";

export function wrongType(
  reading: Reading,
  needs: string,
  got: unknown,
  further?: readonly PropertyKey[],
): typeof INVALID {
  if (!wantsIssues(reading)) return wrongValue(reading, needs, further);
  return addIssue(reading, `needs ${needs}, got ${isExactForm(got) ? EXACT_FORM : typeNameOf(got)}`, further);
}

/**
 * Steps into an array or an object. Returns the index in `path` for its keys, which is also the depth to go back to.
 */
export function enterToRead(reading: Reading, partCount: number): number {
  reading.steps += partCount;
  if (reading.depth < DEEPEST_VALUE) return reading.depth++;
  reading.issues.push({ path: pathIn(reading), message: `needs ${TOO_DEEP}` });
  throw ENDED;
}
