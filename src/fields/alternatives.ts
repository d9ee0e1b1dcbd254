// Checks a value against the alternatives of a `Field.oneOf` that a chooser has picked for it.
import { ownValue, unwrap } from '../core/description.js';
import type { Alternatives, DescribedRecord, Description, Reject, Visit } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { alternativesCache, type AlternativesCache } from '../core/nested-calls.js';
import { isObject, type TypeInfo } from '../core/type-info.js';
import { lookUp } from '../realm/collections.js';
import { onlyChoice, type Candidate } from './chooser.js';
import { DEEPEST, TOO_DEEP } from './depth.js';
import { describeFailures, furthestOf } from './failures.js';
import { Mismatch, rejectWith, tryVisit } from './mismatch.js';
import { literalFieldsOf } from './patterns.js';

/** A constructor refuses a value that is too deep. A reader accepts one, because earlier releases could store it. */
export type LimitedVisit = Visit & { readonly limitsDepth?: boolean };

/** One check of a value against some alternatives. */
interface Check {
  readonly visit: LimitedVisit;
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

let innermost: Check | undefined;

/** How many enclosing checks are trying one alternative among several. */
let tries = 0;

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

/**
 * Combines the failures, of which there is one for each candidate. An opaque candidate counts as close only if it
 * failed inside the value.
 */
function mismatchOfAll(check: Check, candidates: readonly Candidate[], mismatches: readonly Mismatch[]): Mismatch {
  const close = mismatches.filter(({ path }, i) => path || !candidates[i].isOpaque);
  if (close.length === 1 || (close.length && tries)) return furthestOf(close);
  if (close.length) return new Mismatch(describeFailures(close), check.value);
  const tried = new Map(candidates.map(({ index }, i) => [index, mismatches[i]]));
  const all = new Set(check.parts.map((part, index) => needsOf(part, check, tried.get(index))));
  return new Mismatch([...all].join(' or '), check.value);
}

/** Returns the result of the first candidate that passes, or a Mismatch. */
function tryEach(check: Check, candidates: readonly Candidate[]): unknown {
  const { visit, parts, value, reject, type } = check;
  const mismatches: Mismatch[] = [];
  const outerTries = tries;
  try {
    if (candidates.length > 1) tries++;
    for (let i = 0; i < candidates.length; i++) {
      const outcome = tryVisit(visit, parts[candidates[i].index], value, type, reject);
      if (!(outcome instanceof Mismatch)) return outcome;
      mismatches.push(outcome);
    }
  } finally {
    tries = outerTries;
  }
  return mismatchOfAll(check, candidates, mismatches);
}

/**
 * Returns an identical earlier check, or else adds this check to the cache. Without the cache, recursive alternatives
 * would check a part once for each way down to it.
 */
function earlierOrCached(check: Check, cache: AlternativesCache): Check {
  const { visit, parts, value, type } = check;
  cache.entries ??= new Map();
  const ofValue = lookUp(cache.entries, value as object, () => []) as Check[];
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
  if (!alternativesCache.current)
    return alternativesCache.run(() => checkOneOf(visit, parts, candidates, value, reject, type));
  const outer = innermost;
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
  if (!isObject(value)) return resultOf(tryEach(check, candidates), reject);
  // The error is reported at the top, because a path of 500 steps would not help.
  if (level > DEEPEST && check.visit.limitsDepth) check.outermost!.reject(TOO_DEEP, check.outermost!.value);
  const earlier = earlierOrCached(check, alternativesCache.current);
  if (earlier !== check)
    return earlier.outcome === CYCLE ? reject('a value with no cycle', value) : resultOf(earlier.outcome, reject);
  let outcome: unknown;
  innermost = check;
  try {
    outcome = only >= 0 ? visit(parts[only], value, reject, type) : tryEach(check, candidates);
  } finally {
    check.outcome = outcome;
    innermost = outer;
  }
  return resultOf(outcome, reject);
}
