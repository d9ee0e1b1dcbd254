// For each of the six natives: the classes that it has, the type of its methods, and its three entry points.
import { NATIVES } from '../entries.mjs';
import { importsOf } from './classes.mjs';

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

/** A native's instances are all Strong. */
const interfaceOf = ({ objects }) => (objects.find(({ isStrong }) => isStrong) ?? objects[0]).name;

export function nativeMethods(classes, lists) {
  const names = Object.values(NATIVES);
  // An array gets the list methods as if they were one more class.
  const ofLists = { file: lists[0].classFile, methods: lists, objects: [{ name: 'Lists' }] };
  const classesOf = (name) => [
    ...classes.filter(({ spec }) => spec.externalTypes[name]),
    ...(name === 'Array' ? [ofLists] : []),
  ];
  const installed = [...new Set(names.flatMap(classesOf))];
  const aliasing = classes.flatMap(({ file, named, methods }) =>
    methods.flatMap(({ name, alias }) => (alias ? { file, named, name } : [])),
  );
  const definition = ([part, name]) => `export interface ${name}Methods extends ${classesOf(name).map(interfaceOf)} {}

export const ${part}Methods: NativeMethods = /* @__PURE__ */ createNativeMethods(types.${part}Type, ${name}, () => [
  ${classesOf(name).flatMap(({ methods }) => methods.map((method) => `${method.name}Method`))}
]);
`;
  const installedMethods = installed.flatMap(({ methods }) => methods);
  return `${importsOf(installedMethods, '..')}
${installed.map((each) => `import type { ${interfaceOf(each)} } from '../${each.file}.js';`).join('\n')}
${aliasing.map(({ file, named }) => `import { ${named} } from '../${file}.js';`).join('\n')}
import * as types from '../core/native-types.js';
import type { AnyArray, PlainFunction } from '../type-level/kind.js';
import { createNativeMethods, type NativeMethods } from './tables.js';

${Object.entries(NATIVES).map(definition).join('\n')}
export const aliasedMethods = () => [${aliasing.map(({ named, name }) => `${named}.methods.${name}`)}];

export const ALL_NATIVE_METHODS: readonly NativeMethods[] = [${Object.keys(NATIVES).map((part) => `${part}Methods`)}];

export type Native<A = unknown> =
${names.map((name) => `  | { value: ${HOLDING[name]}; representative: ${name}Constructor; methods: ${name}Methods }`).join('\n')};
`;
}

const entriesOf = (part, name) => ({
  polyfill: `import { ${part}Methods, type ${name}Methods } from '../../natives/methods.generated.js';
import { tablesOf, type Tables } from '../../natives/tables.js';

/** Returns the methods of ${name} under their keys, as \`{ prototype, statics }\`. It installs nothing. */
function getPolyfill(): Tables<${name}Methods> {
  return tablesOf(${part}Methods) as object as Tables<${name}Methods>;
}

export default getPolyfill;

// For emitted declarations: see inferred-types.ts.
export type {} from '../prelude.js';
`,
  shim: `import { ${part}Methods } from '../../natives/methods.generated.js';
import { changesToInstall } from '../../natives/tables.js';
import { install } from '../../realm/install.js';
import '../globals/${part}.js';
import getPolyfill from './${part}-polyfill.generated.js';

/** Installs the methods of ${name}, and returns \`getPolyfill()\`. If it cannot, it throws and installs nothing. */
function shim(): ReturnType<typeof getPolyfill> {
  install(changesToInstall(${part}Methods));
  return getPolyfill();
}

export default shim;

// For emitted declarations: see inferred-types.ts.
export type {} from '../prelude.js';
`,
  auto: `import shim from './${part}-shim.generated.js';

export type {} from './${part}-shim.generated.js';

shim();
`,
});

export const nativeEntries = () =>
  Object.entries(NATIVES).flatMap(([part, name]) =>
    Object.entries(entriesOf(part, name)).map(([role, text]) => [`entries/per-native/${part}-${role}`, text]),
  );
