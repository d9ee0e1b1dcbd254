// TypeScript gives a symbol a type of its own only in this form, so each key is written out.

const CONSTRUCTOR = [
  'constructor',
  '`constructor :: a ~> (x -> y -> … -> a)` The curried constructor that made a data value.',
];

const documented = (classes) => [CONSTRUCTOR, ...classes.flatMap(({ docs }) => [...docs])];

export const keys = (classes) =>
  documented(classes)
    .map(
      ([name, doc]) =>
        `\n/** ${doc} */\nexport const _${name}_ = /* @__PURE__ */ Symbol.for('es-typeclasses/${name}');\n`,
    )
    .join('');

/** The compiler looks a name up in this table faster than it can compute the name of the export. */
export const keyTypes = (classes) => `import type * as keys from '../core/keys.generated.js';

export interface Keys {
${documented(classes)
  .map(([name]) => `  readonly ['${name}']: typeof keys._${name}_;`)
  .join('\n')}
}
`;
