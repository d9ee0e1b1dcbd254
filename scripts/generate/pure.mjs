// The functions of /pure. Each is written out, so that an engine sees at each call only the types that pass through it.
import { NATIVES } from '../entries.mjs';
import { importsOf, pathOf } from './classes.mjs';
import { exportsOf } from './comments.mjs';
import { VALUE_TYPES } from './natives.mjs';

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
function receiverType({ name, constant, forNatives }) {
  const natives = Object.keys(forNatives).filter((native) => TYPES[native]);
  const representatives = [`ClassOf<'${name}'>`, ...natives.map((native) => `${native}Constructor`)];
  const keyed = `Keyed<'${name}'>`;
  return [keyed, ...natives.map((native) => TYPES[native]), ...(constant ? representatives : [])].join(' | ');
}

/** The sentence of a method's doc comment, for a function whose receiver is an argument. */
const describe = (doc) =>
  doc
    .replace(/^`.*?` /, '')
    .replace(/([Tt])he argument/g, '$1he second argument')
    .replace(/([Tt])he receiver/g, '$1he first argument');

/** Whether `self` is a value of the native or, for a constant method, the native itself. */
function testFor({ name, constant, fantasyLandKey }, [part, native]) {
  const isValue = `types.${part}Type.has(self)`;
  // A record may have a method of its own, or be another library's value.
  if (native === 'Object')
    return `${isValue} && !self[keys._${name}_]${fantasyLandKey ? ` && !self['${fantasyLandKey}']` : ''}`;
  if (native !== 'Function') return constant ? `${isValue} || self === (${native} as object)` : isValue;
  // A function may be another library's value. One that represents a type has a prototype, or else that mark.
  const isOwn = fantasyLandKey ? `${isValue} && !self['${fantasyLandKey}']` : isValue;
  return constant ? `self === (Function as object) || (${isOwn} && !self.prototype && !self[TYPE])` : isOwn;
}

/** An array or a function may be of a subclass with instances of its own, and a data value is no record. */
const isObject = ([, native]) => ['Array', 'Function', 'Object'].includes(native);

/** First the primitives, then a value's own method, then arrays, functions and records, and last the search for any other. */
function definition(method) {
  const { name, takes, constant, forNatives, checkExtra, doc, listedIn } = method;
  const args = ['first', 'second'].slice(0, takes.length);
  const all = ['self', ...args].join(', ');
  const parameters = ['self: Receiver', ...args.map((argument) => `${argument}: unknown`)];
  const natives = Object.entries({ ...NATIVES, record: 'Object' }).filter(([, native]) => forNatives[native]);
  // Rollup would take a method's file as used if the method stood among the arguments of a call, even a pure one.
  const found = ([part, native]) =>
    `const ${name}On${native} = /* @__PURE__ */ (() => checkedImplementation(types.${part}Type, ${name}Method)!)();\n`;
  const called = (entry) => `  if (${testFor(method, entry)}) return ${name}On${entry[1]}(${all});\n`;
  const onPrimitives = natives.filter((entry) => !isObject(entry)).map(called);
  const onObjects = natives.filter(isObject).map(called);
  const count = parameters.length;
  const checked = checkExtra
    ? `  if (arguments.length > ${count}) ${name}Method.checkExtra!(arguments[${count}]);\n`
    : '';
  return `${natives.map(found).join('')}
/** ${describe(doc)} */
export const ${name}: Form<${listedIn}['${name}'], 'pure', ${receiverType(method)}> = function (${parameters.join(', ')}) {
  assertCount('${name}', ${count}, arguments.length);
${checked}${onPrimitives.join('')}  if (self?.[VARIANT] && self[keys._${name}_]) return self[keys._${name}_](${args.join(', ')});
${onObjects.join('')}  return requireImplementation(${name}Method, self${constant ? `, '${name}', findConstantOnTypeOrValue` : ''})(${all});
} as never;
`;
}

const WRITTEN = exportsOf(pathOf('entries/pure-any-value')).map(({ name }) => name);

export const isGenerated = ({ name }) => !WRITTEN.includes(name);

/** What only some of the files use. The compiler refuses an import that is not used. */
const IMPORTS = {
  findConstantOnTypeOrValue: "{ findConstantOnTypeOrValue } from '../../core/constants.js'",
  checkedImplementation: "{ checkedImplementation } from '../../core/lookup.js'",
  'checkedImplementation(types.': "* as types from '../../core/native-types.js'",
  TYPE: "{ TYPE } from '../../core/type-info.js'",
  PlainFunction: "type { PlainFunction } from '../../type-level/kind.js'",
  PlainRecord: "type { PlainRecord } from '../../type-level/kind.js'",
  ClassOf: "type { ClassOf } from '../../type-level/signature.js'",
};

/** The functions of some methods of one class. */
export function pure(methods) {
  const definitions = methods.map(definition).join('\n');
  const used = Object.keys(IMPORTS).filter((name) => definitions.includes(name));
  return `${importsOf(methods, '../..')}
import type { ${methods[0].listedIn} } from '../../${methods[0].classFile}.js';
import { assertCount } from '../../core/errors.js';
import * as keys from '../../core/keys.generated.js';
import { requireImplementation } from '../../core/lookup.js';
import { VARIANT, type Table } from '../../core/type-info.js';
import type { Form, Keyed } from '../../type-level/signature.js';
${used.map((name) => `import ${IMPORTS[name]};\n`).join('')}
type Receiver = Table<(...args: unknown[]) => unknown>;

${definitions}`;
}

const listDefinition = ({ name, doc, listedIn }) => `/** ${describe(doc)} */
export const ${name}: ${listedIn}['${name}']['pure'] = /* @__PURE__ */ (() => listFunction(${name}Method))() as never;
`;

/** The functions of the list methods of one file. */
export const listFunctions = (methods) => `${importsOf(methods, '../..')}
import { listFunction } from '../../lists/elements.js';
import type { ${methods[0].listedIn} } from '../../${methods[0].classFile}.js';

${methods.map(listDefinition).join('\n')}`;
