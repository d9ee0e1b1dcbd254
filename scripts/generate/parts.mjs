// For each of the six natives: the classes that it has, the type of its methods, and its three entry points.
import { NATIVES } from '../entries.mjs';
import { hasStrong } from './classes.mjs';

/** The type of each native's values. In a bound, `boolean` would split into its literals. */
export const VALUE_TYPES = {
  Array: 'AnyArray<unknown>',
  Function: 'PlainFunction',
  String: 'string',
  Number: 'number',
  BigInt: 'bigint',
  Boolean: 'Boolean',
};

const HOLDING = { ...VALUE_TYPES, Array: 'AnyArray<A>', Function: 'PlainFunction<A>' };

const interfaceOf = (each) => (hasStrong(each) ? `Strong${each.name}` : each.name);

/** An instance that a class file exports by name, as `chainForFunction`, is bundled without the class's others. */
const givenFor = ({ prefix, exported }, name) =>
  exported[`${prefix}For${name}`] ? `${prefix}For${name}` : `${prefix}Instances.given.${name}!`;

export function parts(classes) {
  const classesOf = (name) => classes.filter(({ instances }) => instances.given[name]);
  const names = Object.values(NATIVES);
  const imports = classes
    .filter((each) => names.some((name) => each.instances.given[name]))
    .map((each) => {
      const used = names.filter((name) => each.instances.given[name]).map((name) => givenFor(each, name).split('.')[0]);
      const values = [`${each.prefix}Class`, ...new Set(used)].join(', ');
      return `import { ${values}, type ${interfaceOf(each)} } from '../classes/${each.file}.js';`;
    });
  const definitions = Object.entries(NATIVES).map(([part, name]) => {
    const own = classesOf(name);
    return `export interface ${name}Methods extends ${own.map(interfaceOf).join(', ')} {}

export const ${part}Part: Part = /* @__PURE__ */ partOf('${name}', ${name}, () => [${own.map((each) => `[${each.prefix}Class, ${givenFor(each, name)}]`).join(', ')}]);`;
  });
  return `${imports.join('\n')}
import type { AnyArray, PlainFunction } from '../typing/kind.js';
import { partOf, type Part } from './tables.js';

${definitions.join('\n\n')}

export const PARTS: readonly Part[] = [${Object.keys(NATIVES)
    .map((part) => `${part}Part`)
    .join(', ')}];

export type Native<A = unknown> =
${names.map((name) => `  | { value: ${HOLDING[name]}; representative: ${name}Constructor; methods: ${name}Methods }`).join('\n')};
`;
}

const entriesOf = (part, name) => ({
  polyfill: `import { ${part}Part, type ${name}Methods } from '../../natives/parts.generated.js';
import { tablesOf, type Tables } from '../../natives/tables.js';

/** The methods of ${name} under their keys, with nothing installed. */
function getPolyfill(): Tables<${name}Methods> {
  return tablesOf(${part}Part) as object as Tables<${name}Methods>;
}

export default getPolyfill;
`,
  shim: `import { ${part}Part } from '../../natives/parts.generated.js';
import { partChanges } from '../../natives/tables.js';
import { install } from '../../realm/install.js';
import '../globals/${part}.js';
import getPolyfill from './${part}-polyfill.generated.js';

/** Installs the methods of ${name}, or throws and installs nothing. Returns \`getPolyfill()\`. */
function shim(): ReturnType<typeof getPolyfill> {
  install(partChanges(${part}Part));
  return getPolyfill();
}

export default shim;
`,
  auto: `import shim from './${part}-shim.generated.js';

shim();
`,
});

export const partEntries = () =>
  Object.fromEntries(
    Object.entries(NATIVES).flatMap(([part, name]) =>
      Object.entries(entriesOf(part, name)).map(([role, text]) => [
        `src/entries/parts/${part}-${role}.generated.ts`,
        text,
      ]),
    ),
  );
