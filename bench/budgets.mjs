// The imports whose size is measured, and the most bytes that each may take, minified and gzipped.

const named = (names, path, budget) => ({
  name: `${names} from /${path}`,
  contents: `export { ${names} } from 'es-typeclasses/${path}';`,
  budget,
});

const installing = (path, budget) => ({ name: `/${path}`, contents: `import 'es-typeclasses/${path}';`, budget });

const fromPure = (names, budget) => names.split(' ').map((name) => named(name, 'pure', budget));

export const IMPORTS = [
  named('_map_', 'prelude', 300),
  installing('ap/auto', 1024),
  named('_map_', 'keys/auto', 2500),
  named('_map_, _chain_, _append_', 'keys/auto', 3000),
  named('_div_, _plus_', 'keys/auto', 3500),
  named('_equals_', 'keys/auto', 6350),
  named('_lt_', 'keys/auto', 5000),
  named('_groupOn_, _map_', 'keys/auto', 7750),
  {
    name: '_unique_, _groupOn_, _map_, _sumOn_, _sortOn_ and descending',
    contents: `export { _groupOn_, _map_, _sortOn_, _sumOn_, _unique_ } from 'es-typeclasses/keys/auto';
export { descending } from 'es-typeclasses/pure';`,
    budget: 10_800,
  },
  named('_zip_', 'keys/auto', 3400),
  ...['_chunksOf_', '_partition_'].map((key) => named(key, 'keys/auto', 3000)),
  named('_sum_', 'keys/auto', 3200),
  ...fromPure('map chain', 1900),
  ...fromPure('append', 1950),
  ...fromPure('at size div sqrt round succ', 2500),
  ...fromPure('equals', 5150),
  ...fromPure('show', 4000),
  ...fromPure('lt', 4200),
  installing('function/auto', 5000),
  named('Type, match', 'prelude', 7150),
  named('Just, Nothing', 'prelude', 18_300),
  named('Type, Field', 'prelude', 18_250),
  named('Type, Field, codec', 'prelude', 39_100),
  ...['string', 'boolean', 'array', 'bigint', 'number'].map((part) => installing(`${part}/auto`)),
  installing('auto', 28_500),
  { name: 'all of /prelude', contents: "export * from 'es-typeclasses/prelude';" },
  { name: 'all of /parser', contents: "export * from 'es-typeclasses/parser';" },
];

/** The nearest things in other libraries, for `npm run bench -- sizes`. */
export const PEER_IMPORTS = [
  "import 'array.prototype.flatmap/auto'",
  "import 'core-js/actual/array/flat-map'",
  "export { map } from 'ramda'",
  "export { equals } from 'ramda'",
  "export { groupBy, map } from 'remeda'",
  "export { entries, groupBy, map, pipe, sortBy, sumBy, uniqueWith, isDeepEqual } from 'remeda'",
  "export { Just, Nothing } from 'purify-ts/Maybe'",
  "export { some, none, map, flatMap } from 'effect/Option'",
];
