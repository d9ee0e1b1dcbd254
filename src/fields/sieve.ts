// Records with no literal field all look alike to a chooser. The types of their fields can still rule some out, as a
// required key that is absent does. That is much quicker than trying each until it fails.
import { ownValue } from '../core/description.js';
import { isObject, type TypeInfo } from '../core/type-info.js';
import { typeOf, type Candidate, type FieldPatterns, type Pattern, type Viewpoint } from './pattern.js';

/** Tests whether a record's field could pass. */
type FieldTest = (record: unknown, owner: TypeInfo) => boolean;

function byType(key: string, types: readonly unknown[], { isRecord, asLiteral }: Viewpoint): FieldTest {
  return (record) => {
    const field = ownValue(record, key);
    const isConverted = !!asLiteral && isObject(field) && asLiteral(field) !== field;
    return isConverted || types.includes(typeOf(field, isRecord));
  };
}

function byPresence(key: string, refusesMissing: (owner: TypeInfo) => boolean): FieldTest {
  let isRequired: boolean | undefined;
  return (record, owner) => {
    if (ownValue(record, key) !== undefined) return true;
    try {
      isRequired ??= refusesMissing(owner);
    } catch {
      // The check itself will throw this again, or report it.
      isRequired = false;
    }
    return !isRequired;
  };
}

function testsOf({ key, patterns, refusesMissing }: FieldPatterns, viewpoint: Viewpoint): FieldTest[] {
  const types = [...new Set(patterns.map(({ type }) => type))];
  if (!types.includes(undefined)) return [byType(key, types, viewpoint)];
  return refusesMissing && !types.includes('undefined') ? [byPresence(key, refusesMissing)] : [];
}

/** Returns the candidates for a record. Those that are ruled out come last, and are tried only for their errors. */
export type Sieve = (candidates: readonly Candidate[], record: unknown, owner: TypeInfo) => readonly Candidate[];

export function sieveOf(alternatives: readonly (readonly Pattern[])[], viewpoint: Viewpoint): Sieve {
  /** For each alternative, the tests of each pattern that a record could match. */
  const shapes = alternatives.map((patterns) =>
    patterns
      .filter(({ type = 'record' }) => type === 'record')
      .map(({ allFields }) => allFields?.().flatMap((field) => testsOf(field, viewpoint)) ?? []),
  );
  return (candidates, record, owner) => {
    const passesAll = (tests: readonly FieldTest[]) => tests.every((test) => test(record, owner));
    const possible: Candidate[] = [];
    const others: Candidate[] = [];
    for (const candidate of candidates) (shapes[candidate.index].some(passesAll) ? possible : others).push(candidate);
    for (const candidate of others) possible.push(candidate);
    return possible;
  };
}
