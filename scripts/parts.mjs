// The source of each native's three entry points.
import { GENERATED, NATIVES } from './entries.mjs';

const sourcesOf = (part, name) => ({
  polyfill: `import { ${part}Type, tablesOf } from '../../../kernel-chunk.js';
import type { ${name}Methods } from '../../../natives/${part}.js';
import type { Tables } from '../../../natives/tables.js';

/** The methods of ${name} under their keys, with nothing installed. */
function getPolyfill(): Tables<${name}Methods> {
  return tablesOf(${part}Type);
}

export default getPolyfill;
`,
  shim: `import { install } from '../../../ap-chunk.js';
import '../../../globals/${part}.js';
import { ${part}Type, nativeChanges } from '../../../kernel-chunk.js';
import getPolyfill from './polyfill.js';

/** Installs the methods of ${name}, or throws and installs nothing. Returns \`getPolyfill()\`. */
function shim(): ReturnType<typeof getPolyfill> {
  install(nativeChanges(${part}Type));
  return getPolyfill();
}

export default shim;
`,
  auto: `import shim from './shim.js';

shim();
`,
});

/** Pairs of a path and its text. */
export const partSources = Object.entries(NATIVES).flatMap(([part, name]) =>
  Object.entries(sourcesOf(part, name)).map(([role, text]) => [`${GENERATED}/${part}/${role}.ts`, text]),
);
