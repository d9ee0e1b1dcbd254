// The imports whose size is measured, and the most bytes that each may take, minified and gzipped.

/** Where a budget is missed, `ceiling` keeps the import from growing. docs/performance.md says why. */
const named = (names, path, budget, ceiling = budget) => ({
  name: `${names} from /${path}`,
  contents: `export { ${names} } from 'es-typeclasses/${path}';`,
  budget,
  ceiling,
});

const installing = (path, budget, ceiling = budget) => ({
  name: `/${path}`,
  contents: `import 'es-typeclasses/${path}';`,
  budget,
  ceiling,
});

export const IMPORTS = [
  named('_map_', 'prelude', 300),
  installing('ap/auto', 1024),
  ...['map', 'chain', 'append'].map((name) => named(name, 'pure', 1500)),
  ...['equals', 'show'].map((name) => named(name, 'pure', 3000)),
  installing('function/auto', 3500),
  named('Type, match', 'prelude', 5500),
  named('Just, Nothing', 'prelude', 9500, 12_100),
  installing('auto', 14_500, 18_300),
  { name: 'all of /prelude', contents: "export * from 'es-typeclasses/prelude';" },
  { name: 'all of /parser', contents: "export * from 'es-typeclasses/parser';" },
];

/** The nearest things in other libraries, for `npm run bench -- sizes`. */
export const PEER_IMPORTS = [
  "import 'array.prototype.flatmap/auto'",
  "import 'core-js/actual/array/flat-map'",
  "export { map } from 'ramda'",
  "export { equals } from 'ramda'",
  "export { Just, Nothing } from 'purify-ts/Maybe'",
  "export { some, none, map, flatMap } from 'effect/Option'",
];
