// A form reads the values of one description from plain data, and writes them to it.
import { isObject } from '../core/type-info.js';
import { isReadBack } from '../fields/read-back.js';
import { lookUp } from '../realm/collections.js';
import { INVALID, wantsIssues, type Reading } from './reading.js';
import type { Walk } from './walk.js';
import { refuse, tryWriting, Unwritable, type Writing } from './writing.js';

/** How an input looks to a form, by its JSON type and its literal fields. A schema or a guard does not tell. */
export type Fit = 'fits' | 'unknown' | 'other literal' | 'other type';

export interface PlainForm {
  /** What it reads, for a list of alternatives. */
  needs(): string;
  fit(input: unknown): Fit;
  /** Whether it reads only literals. */
  readonly isLiteral?: boolean | undefined;
  /** Gives the value, or adds issues and gives `INVALID`. */
  read(input: unknown, reading: Reading): unknown;
  /** Gives `undefined` for what is to be left out. It throws an Unwritable for what would not read back equal. */
  write(value: unknown, writing: Writing): unknown;
}

export const fitOf = (hasType: boolean, hasLiterals = true): Fit =>
  !hasType ? 'other type' : hasLiterals ? 'fits' : 'other literal';

export const mayRead = (fit: Fit): boolean => fit === 'fits' || fit === 'unknown';

/** Reads with no issues, and stops at the first fault. */
export function readQuietly(form: PlainForm, input: unknown, reading: Reading): unknown {
  const { mostIssues } = reading;
  reading.mostIssues = 0;
  const value = form.read(input, reading);
  reading.mostIssues = mostIssues;
  return value;
}

export function readsBack(form: PlainForm, plain: unknown, value: unknown, writing: Writing): boolean {
  const back = form.read(plain, writing.reading);
  return back !== INVALID && isReadBack(value, back, writing.copies) !== false;
}

/** Writes where nothing can be left out, so that `undefined` must be `null`. */
export function writeElement(form: PlainForm, value: unknown, writing: Writing): unknown {
  const plain = form.write(value, writing);
  if (plain !== undefined) return plain;
  if (form.fit(null) === 'unknown' || readsBack(form, null, value, writing)) return null;
  return refuse(writing, {
    needs: 'a value that is not left out, where null would read back as another',
    got: [value],
  });
}

/** An object that took no more steps than this is gone over again, as a note would cost more. */
const FEW_STEPS = 64;

function takeNote(walk: Walk, form: PlainForm, object: object, outcome: unknown): void {
  walk.notes ??= new Map();
  lookUp(walk.notes, form, () => new Map()).set(object, outcome);
}

/**
 * Input can share its parts, as that of `postMessage` does, and alternatives can each go over one part. Either would take
 * exponential time, so this notes what the form made of each object that was costly, or that may be tried again.
 */
export const noting = (form: PlainForm): PlainForm => ({
  ...form,
  read(input, reading) {
    if (!isObject(input)) return form.read(input, reading);
    const known = reading.notes?.get(form)?.get(input);
    if (known !== undefined && (known !== INVALID || !wantsIssues(reading))) return known;
    const { steps } = reading;
    const value = form.read(input, reading);
    if (reading.retries || reading.steps - steps > FEW_STEPS) takeNote(reading, form, input, value);
    return value;
  },
  write(value, writing) {
    if (!isObject(value)) return form.write(value, writing);
    let outcome = writing.notes?.get(form)?.get(value);
    if (outcome === undefined) {
      const { steps } = writing;
      outcome = tryWriting(writing, () => form.write(value, writing));
      if (writing.steps - steps > FEW_STEPS) takeNote(writing, form, value, outcome);
    }
    if (outcome instanceof Unwritable) throw outcome;
    return outcome;
  },
});
