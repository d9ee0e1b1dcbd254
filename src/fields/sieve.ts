// Records with no literal field all look alike to a chooser. The types of their fields can still rule some out, as a
// required key that is absent does. That is much quicker than trying each until it fails.
import { ownValue } from '../core/description.js';
import { isObject } from '../core/type-info.js';
import { typeOf, type Candidate, type FieldPatterns, type Pattern, type Viewpoint } from './pattern.js';

/** A field, and what `typeOf` returns for the values that it can have. */
interface TypedField {
  readonly key: string;
  readonly types: readonly unknown[];
}

const typedFieldsOf = (fields: readonly FieldPatterns[]): TypedField[] =>
  fields
    .map(({ key, patterns }) => ({ key, types: [...new Set(patterns.map(({ type }) => type))] }))
    .filter(({ types }) => !types.includes(undefined));

/** Returns the candidates for a record. Those that are ruled out come last, and are tried only for their errors. */
export type Sieve = (candidates: readonly Candidate[], record: unknown) => readonly Candidate[];

export function sieveOf(alternatives: readonly (readonly Pattern[])[], { isRecord, asLiteral }: Viewpoint): Sieve {
  /** For each alternative, the fields of each pattern that a record could match. */
  const shapes = alternatives.map((patterns) =>
    patterns
      .filter(({ type = 'record' }) => type === 'record')
      .map(({ allFields }) => typedFieldsOf(allFields?.() ?? [])),
  );

  function mayHave(record: unknown, fields: readonly TypedField[]): boolean {
    for (let i = 0; i < fields.length; i++) {
      const field = ownValue(record, fields[i].key);
      const isConverted = asLiteral && isObject(field) && asLiteral(field) !== field;
      if (!isConverted && !fields[i].types.includes(typeOf(field, isRecord))) return false;
    }
    return true;
  }

  return (candidates, record) => {
    const possible: Candidate[] = [];
    const others: Candidate[] = [];
    for (let i = 0; i < candidates.length; i++) {
      const mayMatch = shapes[candidates[i].index].some((fields) => mayHave(record, fields));
      (mayMatch ? possible : others).push(candidates[i]);
    }
    for (let i = 0; i < others.length; i++) possible.push(others[i]);
    return possible;
  };
}
