// Turns one of esbuild's ES modules into CommonJS. Its own CommonJS wraps each export in two getters and each file in
// helpers, which slows loading. No export is ever reassigned, so plain properties serve.

/** `a as b` becomes `a: b` or, for an export, `b: a`. */
const properties = (list, replacement) => list.replace(/([\w$]+) as ([\w$]+)/g, replacement);

/** `pathOf` gives what to require for an imported path. With `isFunction`, the default export is the whole module. */
export function toCommonJs(code, pathOf, isFunction) {
  const required = (path) => `require(${JSON.stringify(pathOf(path))})`;
  const converted = code
    .replace(/^import "(.*)";$/gm, (_, path) => `${required(path)};`)
    .replace(/^import (\w+) from "(.*)";$/gm, (_, name, path) => `var ${name} = ${required(path)};`)
    .replace(
      /^import (\{[^}]*\}) from "(.*)";$/gm,
      (_, names, path) => `var ${properties(names, '$1: $2')} = ${required(path)};`,
    )
    .replace(
      /^export (\{[^}]*\});$/m,
      (_, names) =>
        `module.exports = ${isFunction ? names.match(/(\w+) as default/)[1] : properties(names, '$2: $1')};`,
    );
  if (/^(import|export) /m.test(converted)) throw new Error(`Cannot convert to CommonJS:\n${converted}`);
  return `'use strict';\n${converted}`;
}
