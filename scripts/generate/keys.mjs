// TypeScript gives a symbol a type of its own only in this form, so each key is written out.

const CONSTRUCTOR = [
  'constructor',
  '`constructor :: a ~> (x -> y -> … -> a)` The curried constructor that made a data value.',
];

export const keys = (classes) =>
  [CONSTRUCTOR, ...classes.flatMap(({ docs }) => [...docs])]
    .map(
      ([name, doc]) =>
        `\n/** ${doc} */\nexport const _${name}_ = /* @__PURE__ */ Symbol.for('es-typeclasses/${name}');\n`,
    )
    .join('');
