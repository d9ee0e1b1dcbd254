// The imports whose size is measured, and the most bytes that each may take, minified and gzipped.

const named = (names, path, budget) => ({
  name: `${names} from /${path}`,
  contents: `export { ${names} } from 'es-typeclasses/${path}';`,
  budget,
});

const installing = (path, budget) => ({ name: `/${path}`, contents: `import 'es-typeclasses/${path}';`, budget });

export const IMPORTS = [
  named('_map_', 'prelude', 300),
  installing('ap/auto', 1024),
  ...['map', 'chain', 'append'].map((name) => named(name, 'pure', 1500)),
  ...['equals', 'show'].map((name) => named(name, 'pure', 3000)),
  installing('function/auto', 3500),
  named('Type, match', 'prelude', 5500),
  named('Just, Nothing', 'prelude', 9500),
  installing('auto', 14500),
  { name: 'all of /prelude', contents: "export * from 'es-typeclasses/prelude';" },
  { name: 'all of /parser', contents: "export * from 'es-typeclasses/parser';" },
];
