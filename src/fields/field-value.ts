// Checks a value that is already in a field. The constructor's check cannot do that, because a schema checks only
// inputs and the field contains its output.
import { partsOf, skipWrappers, type Alternatives, type Description, type Visit } from '../core/description.js';
import { isRecord } from '../core/natives.js';
import { alternativesCache } from '../core/nested-calls.js';
import { isObject, type Table, type TypeInfo } from '../core/type-info.js';
import { keysOf, lookUp } from '../realm/collections.js';
import { deepEquals } from '../structural/equals.js';
import { checkWith } from './check.js';
import { passes } from './mismatch.js';
import { lazyChooser } from './patterns.js';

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
  return !!schemaOf(description) && deepEquals(description.accept(value, reject, type), value) === false;
}

/**
 * Makes a check like the constructor's, which skips the schemas. With `refusesChange`, it runs the schemas too, and
 * passes only values that the constructor would leave unchanged. With a cache, it checks each object only once.
 */
function checker(refusesChange: boolean, cache?: Map<Description, Map<object, unknown>>): Visit {
  return function visit(stated, value, reject, type) {
    const description = describingValue(skipWrappers(stated, value));
    const results =
      cache && isObject(value) && partsOf(description).length ? lookUp(cache, description, () => new Map()) : undefined;
    const known = results?.get(value);
    if (known !== undefined) return known;
    if (refusesChange && wouldChange(description, value, reject, type)) reject('a value that needs no change', value);
    const result = schemaOf(description) ? value : checkWith(visit, description, value, reject, type);
    results?.set(value, result);
    if (isObject(result)) results?.set(result, result);
    return result;
  };
}

export const valueChecker = (): Visit => checker(false, new Map());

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
    const firstToPass = (check: Visit) => candidates.find(({ index }) => passes(check, parts[index], value, type));
    return alternativesCache.run(() => firstToPass(checkUnchanged) ?? firstToPass(checkValue))?.index ?? -1;
  };
}
