// The functions of /pure. Each is written out, so that an engine sees at each call only the types that pass through it.
import { VALUE_TYPES } from './parts.mjs';

const TYPES = {
  ...VALUE_TYPES,
  Array: 'readonly unknown[]',
  Object: 'PlainRecord',
  Map: 'ReadonlyMap<unknown, unknown>',
  Set: 'ReadonlySet<unknown>',
  Date: 'Date',
  Promise: 'Promise<unknown>',
};

/** What a function takes first: a value with the method or, if that is constant, a representative too. */
function receiverType({ instances }, { name, constant }) {
  const natives = Object.keys(instances.given).filter((native) => TYPES[native]);
  const representatives = [`ClassOf<'${name}'>`, ...natives.map((native) => `${native}Constructor`)];
  const keyed = `{ readonly [keys._${name}_]: unknown }`;
  return [keyed, ...natives.map((native) => TYPES[native]), ...(constant ? representatives : [])].join(' | ');
}

/** Where a class file exports `<prefix>Given`, a required method needs neither the class nor its derived methods. */
function sourcesOf({ prefix, exported }, { name, takes, derive }) {
  return exported[`${prefix}Given`] && !derive
    ? { given: `${prefix}Given`, checks: `[${takes.map((check) => `checks.${check.name}`).join(', ')}]` }
    : { given: `${prefix}Instances.given`, checks: `${prefix}Instances.spec.methods.${name}.takes` };
}

/** A data value brings its own method, so that is tried first. */
function dispatch(each, method, [first = '', ...later]) {
  const { given, checks } = sourcesOf(each, method);
  const key = `keys._${method.name}_`;
  const rest = later.map((argument) => `(${argument})`).join('');
  const alias = JSON.stringify(each.instances.aliased?.alias);
  return `const found = ((self?.[VARIANT] && self[${key}]) || methodOf(self, ${key})) as Method | undefined;
  if (found) return (apply(found, self, [${first}]) as Method)${rest};
  const outsider = outsiderOf(${alias}, self)!;
  const own = ${given}[outsider] ?? noInstance('${method.name}', '${each.name}', self);
  return callOutsider(outsider, own, '${method.name}', ${checks}, [${['self', first, ...later].filter(Boolean).join(', ')}]);`;
}

/** A class file exports `<method>OfAny` where the function answers for any value, with or without an instance. */
function definition(each, method) {
  const { name, takes, constant } = method;
  if (constant) return `toFunction(${each.prefix}Instances, '${name}')`;
  const args = ['first', 'second'].slice(0, takes.length);
  const parameters = ['self: Table', ...args.map((argument) => `${argument}: unknown`)];
  const forAny = `return settle('${name}', ${name}OfAny(${['self', ...args].join(', ')}));`;
  return `named('${name}', ${parameters.length}, function (${parameters.join(', ')}) {
  assertCount('${name}', ${parameters.length}, arguments.length);
  ${each.exported[`${name}OfAny`] ? forAny : dispatch(each, method, args)}
})`;
}

/** The sentence of a method's doc comment, for a function whose receiver is an argument. */
const describe = (doc) =>
  doc
    .replace(/^`.*?` /, '')
    .replace(/([Tt])he argument/g, '$1he second')
    .replace(/([Tt])he receiver|this one/g, (_, t = 't') => `${t}he first`);

/** What the written functions may use, by module. */
const HELPERS = {
  'core/errors': ['assertCount', 'settle'],
  'core/lookup': ['callOutsider', 'methodOf', 'noInstance', 'outsiderOf'],
  'core/method': ['named'],
  'core/records': ['VARIANT', 'type Table'],
  'define/function-of': ['toFunction'],
  'realm/reflect': ['apply'],
  'typing/kind': ['type PlainFunction', 'type PlainRecord'],
  'typing/signature': ['type ClassOf', 'type Form'],
};

/** The lines that must stand above the code. The compiler refuses any that is not used. */
function preamble(code) {
  const uses = (name) => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(code);
  const imports = Object.entries(HELPERS)
    .map(([module, names]) => [module, names.filter(uses)])
    .filter(([, names]) => names.length)
    .map(([module, names]) => `import { ${names.join(', ')} } from '../../${module}.js';`);
  return [
    uses('checks') && "import * as checks from '../../core/checks.js';",
    "import * as keys from '../../core/keys.generated.js';",
    ...imports,
    uses('Method') && '\ntype Method = (argument?: unknown) => Method;',
  ]
    .filter(Boolean)
    .join('\n');
}

function functionsOf(each) {
  const methods = Object.values(each.spec.methods);
  const { file, name, docs, exported } = each;
  const functions = methods.map((method) => {
    const type = `Form<${name}Signatures['${method.name}'], 'pure', ${receiverType(each, method)}>`;
    return `/** ${describe(docs.get(method.name))} */
export const ${method.name}: ${type} = /* @__PURE__ */ ${definition(each, method)} as never;
`;
  });
  const imported = Object.keys(exported).filter(
    (one) => new RegExp(`\\b${one}\\b[.,([]`).test(functions) && /(Instances|Given|OfAny)$/.test(one),
  );
  return `import { ${imported.join(', ')}, type ${name}Signatures } from '../../classes/${file}.js';
${preamble(functions.join('').replace(/\/\*\*.*/g, ''))}

${functions.join('\n')}`;
}

/** A file for each class. From one file for all, Rollup keeps what every class needs, whichever function is used. */
export function pure(classes) {
  const withMethods = classes.filter(({ spec }) => Object.keys(spec.methods).length);
  return {
    ...Object.fromEntries(withMethods.map((each) => [`src/entries/pure/${each.file}.generated.ts`, functionsOf(each)])),
    'src/entries/pure.generated.ts': withMethods
      .map(({ file }) => `export * from './pure/${file}.generated.js';\n`)
      .join(''),
  };
}
