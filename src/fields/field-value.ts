// Checks a value that is already in a field. The constructor's check cannot do that, because a schema checks only
// inputs and the field contains its output.
import {
  partsOf,
  skipWrappers,
  type Alternatives,
  type Description,
  type Reject,
  type Visit,
} from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { alternativesState, asNewWalk } from '../core/nested-calls.js';
import { isObject, type Table, type TypeInfo } from '../core/type-info.js';
import { keysOf, lookUp } from '../realm/collections.js';
import { deepEquals } from '../structural/equals.js';
import { askAbout, firstToPass, type MarkedVisit } from './alternatives.js';
import { checkWith } from './check.js';
import { passes } from './mismatch.js';
import { lazyChooser } from './description-patterns.js';
import { PASSING } from './standard-schema.js';

const schemaOf = (description: Description): object | undefined =>
  description.role === undefined ? description.schema : undefined;

/** Skips `Field.lazy` and a codec, because the value in a field is never a thunk or a codec's plain form. */
function describingValue(description: Description): Description {
  if (description.codec) return describingValue(description.codec.description);
  return description.role === 'lazy' ? describingValue(description.inner) : description;
}

const nameSets = /* @__PURE__ */ new WeakMap<object, Set<PropertyKey>>();

/** Finds a key of a record that its description would drop. */
export function undescribedKeyOf(record: Table, names: readonly string[]): PropertyKey | undefined {
  if (!nameSets.has(names)) nameSets.set(names, new Set(names));
  const described = nameSets.get(names)!;
  return keysOf(record).find((key) => !described.has(key) && record[key] !== undefined);
}

/** Whether the constructor would change the top level of a value. */
function wouldChange(...[description, value, reject, type]: Parameters<Visit>): boolean {
  if (description.role === 'default') return value === undefined;
  if (description.role === 'record') return isRecord(value) && undescribedKeyOf(value, description.names) !== undefined;
  if (!schemaOf(description)) return false;
  const output = askAbout(value, () => description.accept(value, reject, type), PASSING, reject);
  return deepEquals(output, value) === false;
}

/** For each description, what its check made of some objects. */
type Results = Map<Description, Map<object, unknown>>;

const resultIn = (results: Results | undefined, description: Description, value: object): unknown =>
  results?.get(description)?.get(value);

function remember(results: Results | undefined, description: Description, value: object, result: unknown): void {
  if (results) lookUp(results, description, () => new Map()).set(value, result);
}

/**
 * Makes a check like the constructor's, which skips the schemas. With `refusesChange`, it runs the schemas too, and
 * passes only values that the constructor would leave unchanged. With the caches, it checks each object only once.
 * `given` has the objects that it was given, and `copies` those that it made.
 */
function checker(refusesChange: boolean, given?: Results, copies = given): MarkedVisit {
  function visit(stated: Description, value: unknown, reject: Reject, type: TypeInfo): unknown {
    const description = describingValue(skipWrappers(stated, value));
    const isCached = !!given && isObject(value) && partsOf(description).length > 0;
    const known = isCached ? (resultIn(copies, description, value) ?? resultIn(given, description, value)) : undefined;
    if (known !== undefined) return known;
    if (refusesChange && wouldChange(description, value, reject, type)) reject('a value that needs no change', value);
    const result = schemaOf(description) ? value : checkWith(visit, description, value, reject, type);
    if (!isCached) return result;
    remember(given, description, value, result);
    if (isObject(result) && result !== value) remember(copies, description, result, result);
    return result;
  }
  visit.skipsSchemas = true;
  return visit;
}

export const valueChecker = (): Visit => checker(false, new Map());

/**
 * Checks what a user's `read` returns. That may be the same object each time, with other contents. So from one call to
 * the next, this remembers only the copies that it made.
 */
export function resultChecker(): Visit {
  const given: Results = new Map();
  const check = checker(false, given, new Map());
  return (description, value, reject, type) => {
    if (given.size) given.clear();
    return asNewWalk(() => check(description, value, reject, type));
  };
}

export const unchangedChecker = (): Visit => checker(true, new Map());

const checkUnchanged = /* @__PURE__ */ checker(true);

/** Whether a constructor would take the value and leave it as it is. */
export const fitsUnchanged = (
  description: Description,
  value: unknown,
  type: TypeInfo,
  check = checkUnchanged,
): boolean => passes(check, description, value, type);

const checkValue = /* @__PURE__ */ checker(false);

/**
 * Makes a function that finds the first alternative which accepts a value unchanged. If none does, it finds the first
 * that accepts the value when schemas are skipped.
 */
export function indexFinder(parts: Alternatives['parts']): Alternatives['indexOf'] {
  const choose = lazyChooser(parts, 'value');
  return (value, type) => {
    const candidates = choose(value, type);
    if (candidates.length === 1) return candidates[0].index;
    const firstBy = (check: Visit) => firstToPass(check, parts, candidates, value, type);
    return alternativesState.run(() => firstBy(checkUnchanged) ?? firstBy(checkValue))?.index ?? -1;
  };
}
