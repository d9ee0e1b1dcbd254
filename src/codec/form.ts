// A form reads the values of one description from plain data, and writes them to it.
import { isObject } from '../core/type-info.js';
import { isOpaque, type Pattern } from '../fields/pattern.js';
import { isReadBack } from '../fields/read-back.js';
import { lookUp } from '../realm/collections.js';
import { INVALID, ReadFailure, wantsIssues, wrongValue, type CachedReading, type Reading } from './reading.js';
import type { Walk } from './walk.js';
import { refuse, Unwritable, type Writing } from './writing.js';

/**
 * A value that no alternative accepted. `by` says how its fields are found: by key in an input, by name in a value to
 * write.
 */
export interface Rejected {
  readonly value: unknown;
  readonly by: 'key' | 'name';
}

export interface PlainForm {
  /**
   * Says what the form reads, for a list of alternatives. If the rejected value has a wrong literal field, it names
   * that field.
   */
  needs(rejected?: Rejected): string;
  /** What the inputs that it can read look like. */
  patterns(): readonly Pattern[];
  /** Every value that the form reads, if it reads only literals. */
  readonly literals?: readonly unknown[] | undefined;
  /** Returns the value, or adds issues and returns `INVALID`. */
  read(input: unknown, reading: Reading): unknown;
  /**
   * Returns `undefined` for a value that is to be left out. Throws an Unwritable for one that would not read back
   * equal.
   */
  write(value: unknown, writing: Writing): unknown;
}

/** Reads without adding issues, and stops at the first fault. Returns the value, or a ReadFailure. */
export function tryReading(form: PlainForm, input: unknown, reading: Reading): unknown {
  const { mostIssues, failure } = reading;
  reading.mostIssues = 0;
  reading.failure = undefined;
  const value = form.read(input, reading);
  const outcome = value === INVALID ? reading.failure : value;
  reading.mostIssues = mostIssues;
  reading.failure = failure;
  return outcome;
}

export function readsBack(
  form: PlainForm,
  plain: unknown,
  value: unknown,
  writing: Writing,
  reading = writing.reading,
): boolean {
  const back = tryReading(form, plain, reading);
  return !(back instanceof ReadFailure) && isReadBack(value, back, writing.copies) !== false;
}

/** Whether only a schema or a guard could read `null`. Their values are written as `JSON.stringify` writes them. */
function isNullOpaque(form: PlainForm): boolean {
  const patterns = form.patterns();
  return patterns.some(isOpaque) && !patterns.some(({ type }) => type === 'null');
}

/** Returns `null` in place of `undefined` where nothing can be left out, as in an array. */
export function writeMissing(form: PlainForm, value: unknown, writing: Writing): null {
  if (readsBack(form, null, value, writing) || isNullOpaque(form)) return null;
  return refuse(writing, {
    needs: 'a value that is not left out, where null would read back as another',
    got: [value],
  });
}

/** An object that took no more steps than this is quicker to go over again than to cache. */
const FEW_STEPS = 64;

function addToCache<Outcome>(walk: Walk<Outcome>, form: PlainForm, object: object, outcome: Outcome): void {
  walk.cache ??= new Map();
  lookUp(walk.cache, form, () => new Map()).set(object, outcome);
}

/** Updates the reading as if the object had been read again. */
function replay({ value, failure, depth, rounded, exact }: CachedReading, reading: Reading): unknown {
  reading.rounded += rounded;
  reading.exact += exact;
  return value === INVALID ? wrongValue(reading, failure!.needs, failure!.path.slice(depth)) : value;
}

/**
 * Caches the result for an object that is large, or that may be tried again. Without this, two cases take exponential
 * time: an input that contains one object in many places, and several alternatives that each go over the same part.
 */
export const cached = (form: PlainForm): PlainForm => ({
  ...form,
  read(input, reading) {
    if (!isObject(input)) return form.read(input, reading);
    const known = reading.cache?.get(form)?.get(input);
    if (known && (known.value !== INVALID || (known.failure && !wantsIssues(reading)))) return replay(known, reading);
    const { steps, rounded, exact } = reading;
    const value = form.read(input, reading);
    if (reading.retries || reading.steps - steps > FEW_STEPS) {
      const { failure, depth } = reading;
      addToCache(reading, form, input, {
        value,
        failure,
        depth,
        rounded: reading.rounded - rounded,
        exact: reading.exact - exact,
      });
    }
    return value;
  },
  write(value, writing) {
    if (!isObject(value)) return form.write(value, writing);
    let outcome = writing.cache?.get(form)?.get(value);
    if (outcome === undefined) {
      const { steps } = writing;
      try {
        outcome = form.write(value, writing);
      } catch (error) {
        if (!(error instanceof Unwritable)) throw error;
        outcome = error;
      }
      if (writing.retries || writing.steps - steps > FEW_STEPS) addToCache(writing, form, value, outcome);
    } else {
      // The cache does not record whether all of the value was checked, so assume that it was not.
      writing.unchecked++;
    }
    if (outcome instanceof Unwritable) throw outcome;
    return outcome;
  },
});
