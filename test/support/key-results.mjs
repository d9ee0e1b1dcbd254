// The conformance results that need one method alone, to run after a bundle of that method's key.
import { assertionOf } from '../../scripts/conformance/generate.mjs';
import { RESULTS } from '../../scripts/conformance/results.mjs';

const ROWS = Object.values(RESULTS).flatMap((byClass) => Object.values(byClass).flat());

const namesIn = ([expression]) => new Set([...expression.matchAll(/\._(\w+)/g)].map(([, name]) => name));

export const resultsFor = (name) =>
  ROWS.filter((row) => namesIn(row).size === 1 && namesIn(row).has(name)).map((row) => ({
    name: row[0],
    source: assertionOf(row),
    includes: ['listing.js'],
  }));

export const keeping = (name) => `import { _${name}_ } from 'es-typeclasses/keys/auto'; globalThis.kept = _${name}_;`;
