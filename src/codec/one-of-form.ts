// The plain form of a `Field.oneOf`. One chooser picks the alternatives that could read an input, and another those that
// could write a value. Only alternatives that they cannot tell apart are tried in turn, or read back.
import { maybeType } from '../constructors/maybe.js';
import type { Alternatives } from '../core/description.js';
import type { TypeInfo } from '../core/type-info.js';
import { chooserOf, onlyChoice, type Chooser } from '../fields/chooser.js';
import { mayOverlap, typeOf, type Candidate, type Pattern, type Viewpoint } from '../fields/pattern.js';
import { closeFailures, describeFailures } from '../fields/failures.js';
import { lazyChooser } from '../fields/description-patterns.js';
import { isReadBack } from '../fields/read-back.js';
import { stepTo } from '../fields/structures.js';
import { readsBack, tryReading, type PlainForm, type Rejected } from './form.js';
import {
  countIfRounded,
  isExactForm,
  ReadFailure,
  textOf,
  wantsIssues,
  wrongType,
  wrongValue,
  type Reading,
} from './reading.js';
import { hasKeys, pathIn } from './walk.js';
import { refuse, refuseType, tryWriting, Unwritable, type Writing } from './writing.js';

/** A Maybe in a literal field counts as `null`, because every field that accepts a Maybe accepts `null` too. */
const OF_INPUT: Viewpoint = { isRecord: hasKeys, asLiteral: (field) => (maybeType.has(field) ? null : field) };

const READ_BY_EARLIER = 'a value that no earlier alternative would claim';

/** A schema's form writes any value unchanged. Only reading it back shows whether the schema accepts it. */
function assertReadsBack(form: PlainForm, plain: unknown, value: unknown, writing: Writing): void {
  const back = tryReading(form, plain, writing.reading);
  if (back instanceof ReadFailure)
    throw new Unwritable([...pathIn(writing), ...back.path], { needs: textOf(back.needs) });
  if (isReadBack(value, back, writing.copies) === false)
    refuseType(writing, `${form.needs()} that reads back equal`, value);
}

/** `owner` is the type that `Field.self` stands for. `fieldKeys` are the keys that the codec's descriptions name. */
export function oneOfForm(
  kind: Alternatives,
  forms: readonly PlainForm[],
  owner: TypeInfo,
  fieldKeys: Set<unknown>,
): PlainForm {
  const chooseWriter = lazyChooser(kind.parts, 'writable');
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

  const candidatesToRead = (input: unknown): readonly Candidate[] => {
    chooseReader ??= chooserOf(patternsOfEach(), OF_INPUT);
    return chooseReader(input, owner);
  };

  /** `tried` has what some alternatives were found to need, which says more than their forms can. */
  const listAll = (rejected?: Rejected, tried?: Map<number, string>): string =>
    [...new Set(forms.map((form, index) => tried?.get(index) ?? form.needs(rejected)))].join(' or ');

  function addListing(input: unknown, tried: () => Map<number, string>, reading: Reading): unknown {
    const needs = () => listAll({ value: input, by: 'key' }, tried());
    if (!wantsIssues(reading)) return wrongValue(reading, needs);
    const inputType = typeOf(input, hasKeys);
    const hasType = whole
      .patterns()
      .some(({ type = inputType, test }) => type === inputType && (!test || test(input, owner)));
    return hasType && !isExactForm(input) ? wrongValue(reading, needs) : wrongType(reading, needs(), input);
  }

  /** Hides a key that no description names. It comes from the input, and may be a secret. */
  const safeStepTo = (key: PropertyKey): string => stepTo(typeof key === 'number' || fieldKeys.has(key) ? key : '*');

  function reportReading(
    candidates: readonly Candidate[],
    failures: readonly ReadFailure[],
    input: unknown,
    reading: Reading,
  ): unknown {
    const { depth } = reading;
    if (isExactForm(input)) return addListing(input, () => new Map(), reading);
    const close = closeFailures(candidates, failures, ({ path }) => path.length > depth, !wantsIssues(reading));
    const tried = () => new Map(candidates.map(({ index }, i) => [index, textOf(failures[i].needs)]));
    if (!close.length) return addListing(input, tried, reading);
    if (!wantsIssues(reading)) return wrongValue(reading, close[0].needs, close[0].path.slice(depth));
    // A try stops at its first fault. Reading again finds them all.
    if (close.length === 1) return forms[candidates[failures.indexOf(close[0])].index].read(input, reading);
    const described = close.map(({ needs, path }) => ({
      needs: textOf(needs),
      path: path.slice(depth).map(safeStepTo).join(''),
    }));
    return wrongValue(reading, describeFailures(described));
  }

  /**
   * The first candidate that reads the input wins. If it rounded a whole number, a later candidate that reads more such
   * numbers as BigInts wins instead.
   */
  function readAmong(candidates: readonly Candidate[], input: unknown, reading: Reading): unknown {
    const { rounded, exact } = reading;
    const failures: ReadFailure[] = [];
    let best: { value: unknown; rounded: number; exact: number } | undefined;
    reading.retries++;
    for (let i = 0; i < candidates.length && best?.rounded !== rounded; i++) {
      reading.rounded = rounded;
      reading.exact = exact;
      const value = tryReading(forms[candidates[i].index], input, reading);
      if (value instanceof ReadFailure) failures.push(value);
      else if (!best || reading.exact > best.exact) best = { value, rounded: reading.rounded, exact: reading.exact };
    }
    reading.retries--;
    if (!best) return reportReading(candidates, failures, input, reading);
    reading.rounded = best.rounded;
    reading.exact = best.exact;
    return best.value;
  }

  /** Each writes by one alternative, and refuses what `fromPlain` or `fromText` would not read back. */
  const writers = forms.map((form, index) => (value: unknown, writing: Writing): unknown => {
    const { unchecked } = writing;
    const plain = form.write(value, writing);
    if (writing.unchecked !== unchecked) assertReadsBack(form, plain, value, writing);
    if (!overlapsEarlier(index) || candidatesToRead(plain)[0]?.index === index) return plain;
    if (readsBack(whole, plain, value, writing) && readsBack(whole, plain, value, writing, writing.textReading))
      return plain;
    return refuse(writing, { needs: READ_BY_EARLIER, got: [value], advice: 'Put its alternative first' });
  });

  function reportWriting(
    candidates: readonly Candidate[],
    failures: readonly Unwritable[],
    value: unknown,
    writing: Writing,
  ): never {
    const { depth } = writing;
    // That alternative did write the value, so no other failure matters.
    const ambiguous = failures.find(({ fault }) => fault.needs === READ_BY_EARLIER);
    if (ambiguous) throw ambiguous;
    const isInside = ({ path, fault }: Unwritable) => path.length > depth || !!fault.further;
    const close = closeFailures(candidates, failures, isInside, writing.retries > 0);
    if (close.length === 1) throw close[0];
    const described = close.map(({ path, fault }) => ({
      needs: fault.needs,
      path: path.slice(depth).map(stepTo).join('') + (fault.further ?? ''),
    }));
    if (close.length) return refuse(writing, { needs: describeFailures(described), got: [value] });
    const tried = new Map(candidates.map(({ index }, i) => [index, failures[i].fault.needs]));
    const needs = `a value for one of its alternatives (${listAll({ value, by: 'name' }, tried)})`;
    return refuse(writing, { needs, got: [value] });
  }

  function writeAmong(candidates: readonly Candidate[], value: unknown, writing: Writing): unknown {
    const { retries } = writing;
    const failures: Unwritable[] = [];
    for (let i = 0; i < candidates.length; i++) {
      if (candidates.length > 1) writing.retries++;
      const outcome = tryWriting(writers[candidates[i].index], value, writing);
      writing.retries = retries;
      if (!(outcome instanceof Unwritable)) return outcome;
      failures.push(outcome);
    }
    return reportWriting(candidates, failures, value, writing);
  }

  const whole: PlainForm = {
    needs: listAll,
    patterns: () => patternsOfEach().flat(),
    literals: forms.every((form) => form.literals) ? forms.flatMap((form) => form.literals) : undefined,
    read(input, reading) {
      const candidates = candidatesToRead(input);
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
