// The objects that users know as classes, their exports, and the list of their laws.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { hasStrong, namesOf } from './classes.mjs';

/** The file in src/deriving that exports each `derive<Class>`. */
const derivers = () =>
  new Map(
    readdirSync('src/deriving').flatMap((file) =>
      [...readFileSync(`src/deriving/${file}`, 'utf8').matchAll(/^export const derive(\w+)/gm)].map(([, name]) => [
        name,
        file.replace(/\.ts$/, '.js'),
      ]),
    ),
  );

function classObject(each, deriverFile) {
  const { file, name, prefix, spec, hasRules } = each;
  const hasMethods = Object.keys(spec.methods).length > 0;
  const values = [`${prefix}Class`, `${prefix}Instances`, ...(hasRules ? [`${prefix}Rules`] : [])];
  const signatures = hasMethods ? `${prefix}Types.${name}Signatures` : '{}';
  // A class whose constant methods are marked Strong in its only interface is always Strong.
  const isAlwaysStrong = !hasStrong(each) && each.source.includes(`StrongMethods<${name}Signatures>`);
  const objects = namesOf(each).map((published) => {
    const whole = `${prefix}Types.${published}`;
    const inherited = spec.superclasses.map((other) => `${other[0].toLowerCase()}${other.slice(1)}Types.${other}`);
    const own = hasMethods && inherited.length ? `Own<${whole}, ${inherited.join(' & ')}>` : whole;
    const args = [
      `'${published}'`,
      isAlwaysStrong || published !== name,
      ...values.slice(0, 2),
      values[2] ?? 'undefined',
    ];
    if (deriverFile) args.push(`derive${name}`);
    return `export const ${published}: Class<${signatures}, ${own}> = /* @__PURE__ */ publish(${args.join(', ')});`;
  });
  const specFile = existsSync(`src/classes/${file}.aliased.ts`) ? `${file}.aliased` : file;
  return `import { ${values[0]} } from '../classes/${specFile}.js';
import { ${values.slice(1).join(', ')} } from '../classes/${file}.js';
import type * as ${prefix}Types from '../classes/${file}.js';
${deriverFile ? `import { derive${name} } from '../deriving/${deriverFile}';\n` : ''}${objects.join('\n')}
`;
}

export function classObjects(classes) {
  const files = derivers();
  return `import type { ClassSpec } from '../core/class.js';
import type { Class } from '../typing/class.js';
import type { Own } from '../typing/signature.js';
import { publish } from '../instances/publish.js';

${classes.map((each) => classObject(each, files.get(each.name))).join('\n')}
export const CLASS_SPECS: readonly ClassSpec[] = [${classes.map(({ prefix }) => `${prefix}Class`).join(', ')}];
`;
}

export const classExports = (classes) =>
  `export { ${classes.flatMap(namesOf).join(', ')} } from '../define/classes.generated.js';\n`;

export function lawList(classes) {
  const listed = [
    ...classes.map(({ file, prefix, laws }) => ({ path: `../classes/${file}`, prefix, laws })),
    { path: '../parser/read-class', prefix: 'read', laws: true },
  ];
  const imports = listed.flatMap(({ path, prefix, laws }) => [
    `import { ${prefix}Instances } from '${path}.js';`,
    ...(laws ? [`import { ${prefix}Laws } from '${path}.laws.js';`] : []),
  ]);
  return `import type { Laws } from '../classes/shared/law.js';
import type { Instances } from '../core/class.js';
${imports.join('\n')}

export const LAWFUL_CLASSES: readonly { readonly instances: Instances; readonly laws: Laws }[] = [
${listed.map(({ prefix, laws }) => `  { instances: ${prefix}Instances, laws: ${laws ? `${prefix}Laws` : '{}'} },`).join('\n')}
];
`;
}
