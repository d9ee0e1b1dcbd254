import { namedBy, partsOf, type Description } from '../core/description.js';
import { typeRepresentedBy } from '../user-instances/find-type.js';

/** Finds the other representatives and classes that the descriptions of the given types name, at any depth. */
export function typesNamedBy(representatives: readonly unknown[]): object[] {
  const found = new Set(representatives);
  const seen = new Set<Description>();
  function visit(description: Description | undefined): void {
    if (!description || seen.has(description)) return;
    seen.add(description);
    const named = namedBy(description);
    if (named) found.add(named);
    partsOf(description).forEach(visit);
    visit(description.stored?.as);
  }
  for (const each of found) {
    for (const { described } of typeRepresentedBy(each)?.variants ?? []) described?.by.forEach(visit);
  }
  return [...found].filter((each) => !representatives.includes(each)) as object[];
}
