// A program that compiles only if each key, and each /pure function, is typed on exactly the listed types.
import { CLASSES, methodsOf, NATIVES, TYPES } from './listing.mjs';

const VALUES = {
  Array: ['string[][]', 'readonly (readonly string[])[]'],
  Function: ['(x: number) => (y: number) => number'],
  String: ['string'],
  Number: ['number'],
  BigInt: ['bigint'],
  Boolean: ['boolean'],
  Maybe: ['P.Maybe<P.Maybe<string>>', 'typeof P.Nothing'],
  Either: ['P.Either<string, P.Either<string, string>>'],
  Validation: ['P.Validation<string, string>'],
  Int53: ['P.Int53'],
  Pair: ['P.Pair<string, string>'],
  Ordering: ['P.Ordering', 'typeof P.LT'],
  Ratio: ['P.Rational'],
  Enumeration: ['P.Enumeration<string>'],
  ZipArray: ['ZipArray<string>'],
};

/** These reach any value, or ask more of a container's elements than the values above have. */
const NOT_BY_CLASS = ['equals', 'notEquals', 'show', 'apTo'];

function linesFor(type, classes) {
  const has = new Set(methodsOf(classes).map(({ name }) => name));
  return methodsOf(Object.keys(CLASSES).join(' ')).flatMap(({ name, arity }) => {
    const uses = [`isMethod(some<${type}>()[P._${name}_]);`];
    if (!NOT_BY_CLASS.includes(name)) uses.push(`F.${name}(some<${type}>()${', some<never>()'.repeat(arity)});`);
    return uses.map((use) => (has.has(name) ? use : `// @ts-expect-error\n${use}`));
  });
}

export const typedKeys = [
  "import 'es-typeclasses/auto';",
  "import * as P from 'es-typeclasses/prelude';",
  "import * as F from 'es-typeclasses/pure';",
  "import type { ZipArray } from 'es-typeclasses/zip-array';",
  "import { some } from '../exact.mjs';",
  'declare function isMethod(method: Function): void;',
  ...Object.entries({ ...NATIVES, ...TYPES }).flatMap(([name, classes]) =>
    VALUES[name].flatMap((type) => linesFor(type, classes)),
  ),
].join('\n');
