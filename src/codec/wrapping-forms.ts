// The plain forms of the descriptions that wrap another one.
import { Just, maybeType, Nothing } from '../constructors/maybe.js';
import { hasPassed } from '../core/checks.js';
import type { Tested } from '../core/description.js';
import { getProperty, holdsResult, isMissing } from '../core/type-info.js';
import { ofLiteral } from '../fields/pattern.js';
import { cached, readsBack, tryReading, type PlainForm } from './form.js';
import { addThrown, INVALID, wrongValue } from './reading.js';
import { ofProgram } from './walk.js';
import { refuse, refuseType } from './writing.js';

/** The parts of a form that also accepts `null` and a missing key. */
const orMissing = (inner: PlainForm): Omit<PlainForm, 'read' | 'write'> => ({
  needs: (rejected) => `${inner.needs(rejected)} or null`,
  patterns: () => [ofLiteral(null), ofLiteral(undefined), ...inner.patterns()],
  literals: inner.literals && [null, undefined, ...inner.literals],
});

export const maybeForm = (inner: PlainForm): PlainForm => ({
  ...orMissing(inner),
  patterns: () => [{ type: maybeType.id }, ...orMissing(inner).patterns()],
  read(input, reading) {
    const isMaybe = maybeType.has(input);
    if (isMissing(input) || (isMaybe && !holdsResult(input))) return isMaybe ? input : Nothing;
    const plain = isMaybe ? getProperty(input, 'value') : input;
    const value = inner.read(plain, reading);
    return value === INVALID ? value : isMaybe && value === plain ? input : Just(value);
  },
  write(value, writing) {
    if (!maybeType.has(value)) return refuseType(writing, 'a value of type Maybe', value);
    if (!holdsResult(value)) return null;
    return (
      inner.write(value.value, writing) ??
      refuse(writing, { needs: 'a Just of something other than null or undefined' })
    );
  },
});

/** `missing` returns the value for a field that is `null` or left out. */
export function omissibleForm(inner: PlainForm, missing: () => unknown): PlainForm {
  const form: PlainForm = {
    ...orMissing(inner),
    read(input, reading) {
      if (!isMissing(input)) return inner.read(input, reading);
      // `null` is kept if the inner form reads it as `null` or as `Nothing`.
      const own = input === null ? tryReading(inner, input, reading) : undefined;
      return own === null || own === Nothing ? own : ofProgram(missing);
    },
    write(value, writing) {
      const plain = value === undefined ? value : inner.write(value, writing);
      if (!isMissing(plain) || readsBack(form, plain, value, writing)) return plain;
      return refuse(writing, { needs: 'a value that would not read back as left out', got: [value] });
    },
  };
  return form;
}

/** What a test threw. */
class Thrown {
  constructor(readonly cause: unknown) {}
}

function runTest({ test }: Tested, value: unknown): boolean | Thrown {
  let answer: unknown;
  try {
    answer = test(value);
  } catch (error) {
    return new Thrown(error);
  }
  return answer === true || ofProgram(() => hasPassed(answer, 'Field.where'));
}

export const testedForm = (inner: PlainForm, tested: Tested): PlainForm =>
  cached({
    ...inner,
    needs: () => tested.label,
    read(input, reading) {
      const value = inner.read(input, reading);
      if (value === INVALID) return value;
      const verdict = runTest(tested, value);
      if (verdict === true) return value;
      return verdict ? addThrown(reading, tested.label, verdict.cause) : wrongValue(reading, tested.label);
    },
    write(value, writing) {
      const plain = inner.write(value, writing);
      const verdict = runTest(tested, value);
      if (verdict === true) return plain;
      return refuse(writing, { needs: tested.label, cause: verdict ? verdict.cause : undefined });
    },
  });

/** Stands for a form that is still being made, where a description contains itself. */
export const recursiveForm = (made: () => PlainForm): PlainForm => ({
  needs: (rejected) => made().needs(rejected),
  patterns: () => made().patterns(),
  read: (input, reading) => made().read(input, reading),
  write: (value, writing) => made().write(value, writing),
});
