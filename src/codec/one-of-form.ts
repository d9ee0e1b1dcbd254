// The plain form of a `Field.oneOf`.
import { mayRead, noting, readQuietly, readsBack, type Fit, type PlainForm } from './form.js';
import { INVALID, isExactForm, wantsIssues, wrongType, wrongValue, type Reading } from './reading.js';
import { refuse, refuseType, tryWriting, Unwritable, type Writing } from './writing.js';

const listOf = (forms: readonly PlainForm[]): string => [...new Set(forms.map((form) => form.needs()))].join(' or ');

const fitsOf = (forms: readonly PlainForm[], input: unknown): Fit[] => forms.map((form) => form.fit(input));

function addListing(forms: readonly PlainForm[], input: unknown, reading: Reading): unknown {
  if (!wantsIssues(reading)) return INVALID;
  const isTypeWrong = isExactForm(input) || fitsOf(forms, input).every((fit) => fit === 'other type');
  return isTypeWrong ? wrongType(reading, listOf(forms), input) : wrongValue(reading, listOf(forms));
}

/** Tries each that may fit. If just one surely does, its issues stand, unless a later one reads. */
function readAmong(forms: readonly PlainForm[], input: unknown, reading: Reading): unknown {
  const fits = fitsOf(forms, input);
  const closest = fits.indexOf('fits') === fits.lastIndexOf('fits') ? fits.indexOf('fits') : -1;
  const { length } = reading.issues;
  let value: unknown = INVALID;
  reading.retries++;
  for (let i = 0; i < forms.length && value === INVALID; i++) {
    if (mayRead(fits[i])) value = i === closest ? forms[i].read(input, reading) : readQuietly(forms[i], input, reading);
  }
  reading.retries--;
  if (value === INVALID) return closest < 0 ? addListing(forms, input, reading) : value;
  reading.issues.length = length;
  return value;
}

function read(forms: readonly PlainForm[], input: unknown, reading: Reading): unknown {
  // Most inputs fit one alternative only, and then nothing is tried.
  let only: PlainForm | undefined;
  for (const form of forms) {
    const fit = form.fit(input);
    if (!mayRead(fit)) continue;
    if (only || fit === 'unknown') return readAmong(forms, input, reading);
    only = form;
  }
  return only ? only.read(input, reading) : addListing(forms, input, reading);
}

const CLAIMED = 'a value that no earlier alternative would claim';

/** What one alternative writes, if the whole reads that back. */
function writeBy(alternative: PlainForm, whole: PlainForm, value: unknown, writing: Writing): unknown {
  const plain = alternative.write(value, writing);
  // A schema writes any value as it is.
  if (!readsBack(alternative, plain, value, writing)) refuseType(writing, alternative.needs(), value);
  if (readsBack(whole, plain, value, writing)) return plain;
  return refuse(writing, { needs: CLAIMED, got: [value], advice: 'Put its alternative first' });
}

/** Whether an alternative refused the value, or a literal field of it, as that of another. */
const isForAnother = ({ path, fault }: Unwritable, depth: number): boolean =>
  !!fault.isForeign && (path.length === depth || (path.length === depth + 1 && !!fault.isLiteral));

function write(forms: readonly PlainForm[], whole: PlainForm, value: unknown, writing: Writing): unknown {
  const failures: Unwritable[] = [];
  for (const form of forms) {
    const outcome = tryWriting(writing, () => writeBy(form, whole, value, writing));
    if (!(outcome instanceof Unwritable)) return outcome;
    failures.push(outcome);
  }
  const close = failures.filter((failure) => !isForAnother(failure, writing.depth));
  const claimed = close.find(({ fault }) => fault.needs === CLAIMED);
  if (claimed || close.length === 1) throw claimed ?? close[0];
  const needs = `a value for one of its alternatives (${listOf(forms)})`;
  return refuse(writing, { needs, got: [value], isForeign: !close.length, isLiteral: whole.isLiteral });
}

const BEST_FIRST: readonly Fit[] = ['fits', 'unknown', 'other literal', 'other type'];

export function oneOfForm(forms: readonly PlainForm[]): PlainForm {
  const whole: PlainForm = noting({
    needs: () => listOf(forms),
    fit(input) {
      const fits = fitsOf(forms, input);
      return BEST_FIRST.find((fit) => fits.includes(fit))!;
    },
    isLiteral: forms.every((form) => form.isLiteral),
    read: (input, reading) => read(forms, input, reading),
    write: (value, writing) => write(forms, whole, value, writing),
  });
  return whole;
}
