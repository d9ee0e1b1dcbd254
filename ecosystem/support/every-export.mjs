// Uses of every export, whose outcomes can be compared between two pages.
import { buildSync } from 'esbuild';
import { inProject } from './programs.mjs';

const PATHS = ['prelude', 'pure', 'parser', 'aviary', 'zip-array', 'testing'];

const CONTENTS = `import 'es-typeclasses/auto';
  export * from 'es-typeclasses/prelude';
  export { default as shim } from 'es-typeclasses/shim';
  export { default as unshim } from 'es-typeclasses/unshim';
  ${PATHS.map((path, i) => `import * as entry${i} from 'es-typeclasses/${path}';`).join('')}
  export const pure = entry1;
  export const entries = { ${PATHS.map((path, i) => `'${path}': entry${i}`)} };`;

/** As the package's own script, but with /testing too, and with each path's exports under `entries`. */
export const scriptWithTesting = () =>
  buildSync({
    stdin: { contents: CONTENTS, resolveDir: inProject() },
    bundle: true,
    globalName: 'ESTypeclasses',
    write: false,
  }).outputFiles[0].text.replace('"use strict";', '');

/** Runs in the page. Gives the outcomes of each export on many arguments, and of each program, as JSON. */
export function everyExport({ entries, shim, unshim }, programs) {
  const { prelude: P, pure: F } = entries;
  const same = (x) => x;
  const samples = [2, 7n, 'ab', [3, 1], [[1], [2]], { a: 1 }, same, P.Just, P.Just(1), P.MaybeTR, Array, Number];

  function outcomeOf(action) {
    try {
      let result = action();
      for (let i = 0; i < 6 && typeof result === 'function' && !result[P._constructor_]; i++) result = result(same);
      return F.show(P.Just(result).toString());
    } catch (error) {
      return `${error}`.replace(/Seed: .*/, '');
    }
  }

  const outcomes = {};
  programs.forEach((program, i) => {
    const results = [];
    const require = (path) => entries[path.split('/')[1]];
    program(require, (action) => results.push(outcomeOf(action)), {});
    outcomes[`program ${i}`] = results.join();
  });
  for (const [path, entry] of Object.entries(entries)) {
    for (const [name, value] of Object.entries(entry)) {
      const lists = samples.flatMap((x) => [
        [x],
        ...samples.flatMap((y) => [
          [x, y],
          [x, y, same],
        ]),
      ]);
      // `chainRec` would never end, and a class would keep its instance.
      const isCalled = typeof value === 'function' && name !== 'chainRec' && !value.required && name !== 'derive';
      const results = isCalled
        ? lists.map((args) => outcomeOf(() => value(...args)))
        : [outcomeOf(() => value.has?.(Array) ?? value)];
      outcomes[`${path} ${name}`] = results.join();
    }
  }
  outcomes.laws = outcomeOf(() => entries.testing.checkLaws(Array, (elements) => elements.map((x) => [x])));
  unshim();
  outcomes.unshim = typeof [].ap;
  shim();
  outcomes.shim = outcomeOf(() => [same].ap(1));
  return JSON.stringify(outcomes);
}
