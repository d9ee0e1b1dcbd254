// A library that emits declarations must be able to name what it gets from an export, whatever else it imports.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { inNewProcess } from './index.mjs';
import { installedProject } from './installed.mjs';
import { compile, RESOLUTIONS } from './types.mjs';

const require = createRequire(import.meta.url);

/** Uses whose types follow from their arguments. */
const USES = {
  prelude: `export const parsed = (text: string) => E.parseRational(text);
    export const ratios = [E.Ratio(E.Int53(1))(E.Int53(2)), E.exactRational(1), E.Rational(1n)(2n)[E._negate_]()] as const;
    export const listed = <A,>(each: E.Codec<A>) => E.codec([each]);
    export const paged = <A,>(each: E.Codec<A>) => E.codec({ items: [each], next: E.Field.optional(each), at: [each, each] });
    export const either = <A,>(each: E.Codec<A>) => E.codec(E.Field.oneOf(each, null));
    export const boxed = <A,>(each: E.Codec<A>) => E.Type('Box', [{ Box: { each } }]);
    export const held = <D extends E.FieldDescription>(description: D) => E.codec(description);
    export const { oneOf, key, stored, optional } = E.Field;`,
  pure: `export const uses = [E.maximum([1]), E.compare(1, 2), E.divMod(1n, 2n), E.enumFrom(1), E.toRational(1)] as const;
    export const greatest = <A,>(xs: A[]) => E.maximum(xs);
    export const groups = <A,>(xs: A[]) => E.groupOn(xs, String);`,
  parser: `export const uses = [E.parse(E.optional(E.string('a')), ''), E.located(E.eof), E.read('')] as const;
    export const listed = <A,>(parser: E.Parser<A>) => E.parse(E.many(parser), '');`,
  'keys/auto': `export const uses = [[1][E._maximum_](), (1)[E._compare_](2), (1)[E._toRational_]()] as const;`,
  'zip-array': `export const zipped = E.ZipArray([1]).map(String);`,
};

const EACH = `declare function resultOf<R>(f: (...args: never) => R): R;
  declare function resultOf<V>(value: V): V;`;

function programFor(path, names) {
  const from = `'es-typeclasses${path && `/${path}`}'`;
  if (!names) return `import E from ${from}; ${EACH} export const result = resultOf(E);`;
  const lines = names.map((name, i) => `export const value${i} = E.${name}, result${i} = resultOf(E.${name});`);
  return [`import * as E from ${from};`, EACH, ...lines, USES[path] ?? ''].join('\n');
}

/** Gives the errors in what `tsc` has emitted. */
export function emitEveryUse(t, tsc) {
  const { directory } = installedProject();
  const paths = Object.keys(require('es-typeclasses/package.json').exports)
    .map((path) => path.slice(2))
    .filter((path) => !/\.js|(?<!keys\/)auto$/.test(path));
  const exported = inNewProcess(
    (all) =>
      all.map((path) => {
        const entry = require(`es-typeclasses${path && `/${path}`}`);
        return typeof entry === 'function' ? null : Object.keys(entry);
      }),
    { args: [paths] },
  );
  mkdirSync(join(directory, 'uses'), { recursive: true });
  for (const [i, path] of paths.entries()) {
    writeFileSync(join(directory, `uses/${i}.mts`), programFor(path, exported[i]));
    const options = { ...RESOLUTIONS.nodenext, skipLibCheck: true };
    t.equal(compile(tsc, [`uses/${i}.mts`], options), '', `es-typeclasses/${path}`);
  }
  const emitted = paths.map((_, i) => `emitted/uses/${i}.d.mts`);
  return compile(tsc, emitted, { ...RESOLUTIONS.nodenext, outDir: 'again' })
    .split('\n')
    .filter(Boolean);
}
