import fc from 'fast-check';

/** Asserts a seeded property. `parts` are its arbitraries, and then its predicate. */
export function holds(t, name, ...parts) {
  const details = fc.check(fc.property(...parts), { seed: 2026, numRuns: 200 });
  t.equal(fc.defaultReportMessage(details), undefined, name);
}
