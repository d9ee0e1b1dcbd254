// Checks a value against the alternatives of a `Field.oneOf` that a chooser has picked for it.
import { ownValue, unwrap } from '../core/description.js';
import type { Alternatives, DescribedRecord, Description, Reject, Visit } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { alternativesState, type AlternativesState } from '../core/nested-calls.js';
import { isObject, type TypeInfo } from '../core/type-info.js';
import { lookUp } from '../realm/collections.js';
import { onlyChoice } from './chooser.js';
import type { Candidate } from './pattern.js';
import { DEEPEST_VALUE, isStackOverflow, TOO_DEEP } from './depth.js';
import { closeFailures, describeFailures } from './failures.js';
import { Mismatch, rejectWith, tryVisit } from './mismatch.js';
import { literalFieldsOf } from './description-patterns.js';

export type MarkedVisit = Visit & {
  /** A constructor refuses a value that is too deep. A reader accepts one, because earlier releases could store it. */
  readonly limitsDepth?: boolean;
  /** Whether it checks what a schema has made already. That may have been the schema of another alternative. */
  readonly skipsSchemas?: boolean;
};

/** One check of a value against some alternatives. */
interface Check {
  readonly visit: MarkedVisit;
  readonly parts: Alternatives['parts'];
  readonly value: unknown;
  readonly reject: Reject;
  readonly type: TypeInfo;
  /** The check that started the walk. It is missing on that first check itself. */
  readonly outermost: Check | undefined;
  /** How many objects deep the value lies, counting only objects that are checked against alternatives. */
  readonly level: number;
  /** The result or a Mismatch. It is `CYCLE` until the check ends, and `undefined` if that threw. */
  outcome: unknown;
}

const CYCLE = {};

/** Names a literal field that is wrong, if there is one. A list of keys would not help if the value has them all. */
function describeRecord(record: DescribedRecord, value: unknown): string {
  const wrong =
    isRecord(value) &&
    literalFieldsOf(record, 'value').find(({ key, literals }) => !literals.includes(ownValue(value, key as string)));
  if (!wrong) return `a plain record of ${record.names.join(', ')}`;
  return `a plain record whose ${wrong.key} is ${wrong.literals.map((each) => JSON.stringify(each) ?? 'left out').join(' or ')}`;
}

/** Says what an alternative needs, for a list of them all. Running one that was ruled out makes it fail and say why. */
function needsOf(part: Description, { visit, value, type }: Check, tried?: Mismatch): string {
  if (part.role === 'literal') return JSON.stringify(part.value);
  const inner = !tried && !part.stored && unwrap(part);
  if (inner && inner.role === 'record') return describeRecord(inner, value);
  const { needs, path } = tried ?? (tryVisit(visit, part, value, type) as Mismatch);
  return path ? describeFailures([{ needs, path }]) : needs;
}

/** Combines the failures, of which there is one for each candidate. */
function mismatchOfAll(check: Check, candidates: readonly Candidate[], mismatches: readonly Mismatch[]): Mismatch {
  const close = closeFailures(candidates, mismatches, ({ path }) => !!path, alternativesState.current!.tries > 0);
  if (close.length === 1) return close[0];
  if (close.length) return new Mismatch(describeFailures(close), check.value);
  const tried = new Map(candidates.map(({ index }, i) => [index, mismatches[i]]));
  const all = new Set(check.parts.map((part, index) => needsOf(part, check, tried.get(index))));
  return new Mismatch([...all].join(' or '), check.value);
}

/** Tries the candidates in turn. Returns the outcome of each up to the first that passes. Only that one is no Mismatch. */
function tryInTurn(
  visit: Visit,
  parts: Alternatives['parts'],
  candidates: readonly Candidate[],
  value: unknown,
  type: TypeInfo,
  rejectLate?: Reject,
): unknown[] {
  const state = alternativesState.current!;
  const { tries } = state;
  const outcomes: unknown[] = [];
  try {
    if (candidates.length > 1) state.tries++;
    for (let i = 0; i < candidates.length; i++) {
      outcomes.push(tryVisit(visit, parts[candidates[i].index], value, type, rejectLate));
      if (!(outcomes[i] instanceof Mismatch)) break;
    }
  } finally {
    state.tries = tries;
  }
  return outcomes;
}

const hasWinner = (outcomes: readonly unknown[]): boolean =>
  outcomes.length > 0 && !(outcomes[outcomes.length - 1] instanceof Mismatch);

/** Returns the result of the first candidate that passes, or a Mismatch. */
const resultAmong = (check: Check, candidates: readonly Candidate[], outcomes: unknown[]): unknown =>
  hasWinner(outcomes) ? outcomes.pop() : mismatchOfAll(check, candidates, outcomes as Mismatch[]);

export function firstToPass(
  visit: Visit,
  parts: Alternatives['parts'],
  candidates: readonly Candidate[],
  value: unknown,
  type: TypeInfo,
): Candidate | undefined {
  const outcomes = alternativesState.run(() => tryInTurn(visit, parts, candidates, value, type));
  return hasWinner(outcomes) ? candidates[outcomes.length - 1] : undefined;
}

/**
 * Runs a user's test or schema on a value that is past its schema. While alternatives are tried, that may be the value
 * of another, which the user's code was not written for. So a throw only rules this alternative out.
 */
export function askAbout<A>(value: unknown, ask: (value: unknown) => A, needs: string, reject: Reject): A {
  if (!alternativesState.current?.tries) return ask(value);
  try {
    return ask(value);
  } catch (cause) {
    if (cause instanceof Mismatch || isStackOverflow(cause)) throw cause;
    return reject(needs, value, { cause });
  }
}

/**
 * Returns an identical earlier check, or else adds this check to the cache. Without the cache, recursive alternatives
 * would check a part once for each way down to it.
 */
function earlierOrCached(check: Check, state: AlternativesState): Check {
  const { visit, parts, value, type } = check;
  state.entries ??= new Map();
  const ofValue = lookUp(state.entries, value as object, () => []) as Check[];
  const earlier = ofValue.find(
    (each) => each.outcome !== undefined && each.visit === visit && each.parts === parts && each.type === type,
  );
  if (!earlier) ofValue.push(check);
  return earlier ?? check;
}

const resultOf = (outcome: unknown, reject: Reject): unknown =>
  outcome instanceof Mismatch ? rejectWith(reject, outcome) : outcome;

export function checkOneOf(
  visit: Visit,
  parts: Alternatives['parts'],
  candidates: readonly Candidate[],
  value: unknown,
  reject: Reject,
  type: TypeInfo,
): unknown {
  const only = onlyChoice(candidates);
  if (only >= 0 && !isObject(value)) return visit(parts[only], value, reject, type);
  const state = alternativesState.current;
  if (!state) return alternativesState.run(() => checkOneOf(visit, parts, candidates, value, reject, type));
  const outer = state.innermost as Check | undefined;
  const level = (outer?.level ?? 0) + (outer?.value === value ? 0 : 1);
  const check: Check = {
    visit,
    parts,
    value,
    reject,
    type,
    outermost: outer?.outermost ?? outer,
    level,
    outcome: CYCLE,
  };
  if (!isObject(value))
    return resultOf(resultAmong(check, candidates, tryInTurn(visit, parts, candidates, value, type, reject)), reject);
  // The error is reported at the top, because a path of 500 steps would not help.
  if (level > DEEPEST_VALUE && check.visit.limitsDepth) check.outermost!.reject(TOO_DEEP, check.outermost!.value);
  const earlier = earlierOrCached(check, state);
  if (earlier !== check)
    return earlier.outcome === CYCLE ? reject('a value with no cycle', value) : resultOf(earlier.outcome, reject);
  let outcome: unknown;
  state.innermost = check;
  try {
    outcome =
      only >= 0
        ? visit(parts[only], value, reject, type)
        : resultAmong(check, candidates, tryInTurn(visit, parts, candidates, value, type, reject));
  } finally {
    check.outcome = outcome;
    state.innermost = outer;
  }
  return resultOf(outcome, reject);
}
