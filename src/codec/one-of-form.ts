// The plain form of a `Field.oneOf`. One chooser picks the alternatives that could read an input, and another those that
// could write a value. Only alternatives that they cannot tell apart are tried in turn, or read back.
import { maybeType } from '../constructors/maybe.js';
import type { Alternatives } from '../core/description.js';
import type { TypeInfo } from '../core/type-info.js';
import { chooserOf, mayOverlap, onlyChoice, typeOf } from '../fields/chooser.js';
import type { Candidate, Chooser, Pattern, Viewpoint } from '../fields/chooser.js';
import { describeFailures, furthestOf } from '../fields/failures.js';
import { chooserForValues } from '../fields/patterns.js';
import { stepTo } from '../fields/structures.js';
import { readsBack, tryReading, type PlainForm, type Rejected } from './form.js';
import {
  countIfRounded,
  INVALID,
  isExactForm,
  ReadFailure,
  textOf,
  wantsIssues,
  wrongType,
  wrongValue,
  type Reading,
} from './reading.js';
import { hasKeys } from './walk.js';
import { refuse, refuseType, tryWriting, Unwritable, type Writing } from './writing.js';

/** A Maybe in a literal field counts as `null`, because every field that accepts a Maybe accepts `null` too. */
const OF_INPUT: Viewpoint = { isRecord: hasKeys, asLiteral: (field) => (maybeType.has(field) ? null : field) };

const READ_BY_EARLIER = 'a value that no earlier alternative would claim';

/** `owner` is the type that `Field.self` stands for. `fieldKeys` are the keys that the codec's descriptions name. */
export function oneOfForm(
  kind: Alternatives,
  forms: readonly PlainForm[],
  owner: TypeInfo,
  fieldKeys: Set<unknown>,
): PlainForm {
  const chooseWriter = chooserForValues(kind);
  // A recursive form is not finished at this point, so the patterns are worked out at their first use.
  let patterns: (readonly Pattern[])[] | undefined;
  let chooseReader: Chooser | undefined;
  const overlaps: (boolean | undefined)[] = forms.map(() => undefined);

  function patternsOfEach(): (readonly Pattern[])[] {
    patterns ??= forms.map((form) => form.patterns());
    return patterns;
  }

  /** Whether an earlier alternative might read what this one writes. */
  function overlapsEarlier(index: number): boolean {
    const all = patternsOfEach();
    overlaps[index] ??= all
      .slice(0, index)
      .flat()
      .some((earlier) => all[index].some((own) => mayOverlap(earlier, own)));
    return overlaps[index];
  }

  const listAll = (rejected?: Rejected): string => [...new Set(forms.map((form) => form.needs(rejected)))].join(' or ');

  function addListing(input: unknown, reading: Reading): unknown {
    const needs = () => listAll({ value: input, by: 'key' });
    if (!wantsIssues(reading)) return wrongValue(reading, needs);
    const inputType = typeOf(input, hasKeys);
    const hasType = whole
      .patterns()
      .some(({ type = inputType, test }) => type === inputType && (!test || test(input, owner)));
    return hasType && !isExactForm(input) ? wrongValue(reading, needs) : wrongType(reading, needs(), input);
  }

  /** Hides a key that no description names. It comes from the input, and may be a secret. */
  const safeStepTo = (key: PropertyKey): string => stepTo(typeof key === 'number' || fieldKeys.has(key) ? key : '*');

  function addFailures(failures: readonly ReadFailure[], reading: Reading): unknown {
    const inside = failures.map(({ needs, path }) => ({ needs, path: path.slice(reading.depth) }));
    if (wantsIssues(reading)) {
      const described = inside.map(({ needs, path }) => ({
        needs: textOf(needs),
        path: path.map(safeStepTo).join(''),
      }));
      return wrongValue(reading, describeFailures(described));
    }
    const { needs, path } = furthestOf(inside);
    return wrongValue(reading, needs, path);
  }

  /**
   * The first candidate that reads the input wins. If it rounded a whole number, a later candidate that reads more such
   * numbers as BigInts wins instead. If all fail and just one is not opaque, its own issues are reported.
   */
  function readAmong(candidates: readonly Candidate[], input: unknown, reading: Reading): unknown {
    const close = candidates.filter(({ isOpaque }) => !isOpaque);
    const closest = close.length === 1 && wantsIssues(reading) ? close[0] : undefined;
    const before = { issueCount: reading.issues.length, rounded: reading.rounded, exact: reading.exact };
    const failures: ReadFailure[] = [];
    let best: { value: unknown; rounded: number; exact: number } | undefined;
    reading.retries++;
    for (let i = 0; i < candidates.length && best?.rounded !== before.rounded; i++) {
      const form = forms[candidates[i].index];
      reading.rounded = before.rounded;
      reading.exact = before.exact;
      const value = candidates[i] === closest ? form.read(input, reading) : tryReading(form, input, reading);
      if (value instanceof ReadFailure) {
        if (!candidates[i].isOpaque) failures.push(value);
      } else if (value !== INVALID && (!best || reading.exact > best.exact)) {
        best = { value, rounded: reading.rounded, exact: reading.exact };
      }
    }
    reading.retries--;
    if (!best && closest) return INVALID;
    if (!best)
      return failures.length && !isExactForm(input) ? addFailures(failures, reading) : addListing(input, reading);
    reading.issues.length = before.issueCount;
    reading.rounded = best.rounded;
    reading.exact = best.exact;
    return best.value;
  }

  const refuseAll = (value: unknown, writing: Writing): never =>
    refuse(writing, { needs: `a value for one of its alternatives (${listAll({ value, by: 'name' })})`, got: [value] });

  /** Each writes by one alternative, and refuses what `fromPlain` or `fromText` would not read back. */
  const writers = forms.map((form, index) => (value: unknown, writing: Writing): unknown => {
    const { unchecked } = writing;
    const plain = form.write(value, writing);
    // A schema's form writes any value unchanged. Only reading it back shows whether the schema accepts it.
    if (writing.unchecked !== unchecked && !readsBack(form, plain, value, writing))
      refuseType(writing, `${form.needs()} that reads back equal`, value);
    if (!overlapsEarlier(index)) return plain;
    if (readsBack(whole, plain, value, writing) && readsBack(whole, plain, value, writing, writing.textReading))
      return plain;
    return refuse(writing, { needs: READ_BY_EARLIER, got: [value], advice: 'Put its alternative first' });
  });

  /** Tries each candidate. An opaque one counts as close only if it failed inside the value. */
  function writeAmong(candidates: readonly Candidate[], value: unknown, writing: Writing): unknown {
    const { depth, retries } = writing;
    const close: Unwritable[] = [];
    for (const candidate of candidates) {
      if (candidates.length > 1) writing.retries++;
      const outcome = tryWriting(writers[candidate.index], value, writing);
      writing.retries = retries;
      if (!(outcome instanceof Unwritable)) return outcome;
      if (!candidate.isOpaque || outcome.path.length > depth || outcome.fault.needs === READ_BY_EARLIER)
        close.push(outcome);
    }
    if (!close.length) return refuseAll(value, writing);
    const ambiguous = close.find(({ fault }) => fault.needs === READ_BY_EARLIER);
    if (ambiguous || close.length === 1 || retries) throw ambiguous ?? furthestOf(close);
    const failures = close.map(({ path, fault }) => ({
      needs: fault.needs,
      path: path.slice(depth).map(stepTo).join('') + (fault.further ?? ''),
    }));
    return refuse(writing, { needs: describeFailures(failures), got: [value] });
  }

  const whole: PlainForm = {
    needs: listAll,
    patterns: () => patternsOfEach().flat(),
    literals: forms.every((form) => form.literals) ? forms.flatMap((form) => form.literals) : undefined,
    read(input, reading) {
      chooseReader ??= chooserOf(patternsOfEach(), OF_INPUT);
      const candidates = chooseReader(input, owner);
      const only = onlyChoice(candidates);
      return only >= 0 ? forms[only].read(input, reading) : readAmong(candidates, input, reading);
    },
    write(value, writing) {
      const candidates = chooseWriter(value, owner);
      const only = onlyChoice(candidates);
      return only >= 0 ? writers[only](value, writing) : writeAmong(candidates, value, writing);
    },
  };
  const { includes } = kind;
  if (!includes) return whole;
  // Alternatives that are all literals need no chooser, because a literal is read and written as itself.
  return {
    ...whole,
    read(input, reading) {
      if (!includes(input)) return whole.read(input, reading);
      countIfRounded(input, reading);
      return input;
    },
    write: (value, writing) => (includes(value) ? value : whole.write(value, writing)),
  };
}
