// What a reader may build: the built-in types, those that it is given, and those that their descriptions name.
import type { Description, TypeRecord } from '../core/records.js';
import { eitherType } from '../data/either.js';
import { enumerationType } from '../data/enumeration.js';
import { maybeType } from '../data/maybe.js';
import { orderingType } from '../data/ordering.js';
import { pairType } from '../data/pair.js';
import { validationType } from '../data/validation.js';
import { representedBy } from '../instances/represented.js';
import { ratioType } from '../numeric/ratio.js';
import { int53Type } from '../types/int53.js';
import { zipArrayType } from '../types/zip-array.js';

export const builtInTypes = (): TypeRecord[] => [
  maybeType,
  eitherType,
  validationType,
  pairType,
  orderingType,
  ratioType,
  enumerationType,
  int53Type,
  zipArrayType,
];

/** The records of those that are users' types. A built-in type may be another copy's, and is known without being given. */
export const usersTypesAmong = (representatives: readonly unknown[]): TypeRecord[] => [
  ...new Set(
    representatives
      .flatMap((each) => representedBy(each) ?? [])
      .filter(({ id, constructors }) => !constructors || typeof id !== 'string'),
  ),
];

/** The representatives and the classes that the descriptions of the given types lead to, other than those. */
export function namedBy(given: readonly unknown[]): object[] {
  const found = new Set(given);
  const seen = new Set<Description>();
  function visit(description: Description | undefined): void {
    if (!description || seen.has(description)) return;
    seen.add(description);
    if (description.named) found.add(description.named);
    visit(description.inner);
    visit(description.stored?.as);
  }
  for (const each of found) {
    for (const { described } of representedBy(each)?.variants ?? []) described?.by.forEach(visit);
  }
  return [...found].filter((each) => !given.includes(each)) as object[];
}
