import fc from 'fast-check';

/** Asserts a seeded property. `parts` are its arbitraries, and then its predicate. */
export function holds(t, name, ...parts) {
  const details = fc.check(fc.property(...parts), { seed: 2026, numRuns: 200 });
  t.equal(fc.defaultReportMessage(details), undefined, name);
}

/** Texts with a few characters taken out, and some put in: from elsewhere in the text, or punctuation. */
export const mutationsOf = (texts) =>
  fc
    .tuple(texts, fc.nat(), fc.nat(3), fc.oneof(fc.nat(), fc.constantFrom('', ...'()[]{}",:.-\\/e0n ')))
    .map(([text, place, cut, added]) => {
      const at = place % (text.length + 1);
      const piece = typeof added === 'string' ? added : text.slice(added % text.length).slice(0, 6);
      return text.slice(0, at) + piece + text.slice(at + cut);
    });
