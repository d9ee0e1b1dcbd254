// TypeScript gives a symbol a type of its own only in this form, so each key is written out.
import { importsOf } from './classes.mjs';

const CONSTRUCTOR = '`constructor :: a ~> (x -> y -> … -> a)` The constructor that made a data value.';

export function keys(signatures) {
  const docs = [...new Map([['constructor', CONSTRUCTOR], ...signatures.flatMap((each) => [...each.docs])])];
  const key = ([name, doc]) => `/** ${doc} */
export const _${name}_ = /* @__PURE__ */ Symbol.for('es-typeclasses/${name}');
`;
  return docs.map(key).join('\n');
}

/** The compiler looks a name up in this table faster than it can compute the name of the export. */
export const keyTypes = (methods) => `import type * as keys from '../core/keys.generated.js';

export interface Keys {
${[{ name: 'constructor' }, ...methods].map(({ name }) => `  readonly ['${name}']: typeof keys._${name}_;`).join('\n')}
}
`;

const installing = ({ name, doc }) => `/** ${doc} */
export const _${name}_: typeof keys._${name}_ = /* @__PURE__ */ installKey(() => [${name}Method]);
`;

export const installingKeys = (methods) => `${importsOf(methods, '../../..')}
import type * as keys from '../../../core/keys.generated.js';
import { installKey } from '../../../natives/install-key.js';

${methods.map(installing).join('\n')}`;
