// Each release, built from the history, beside the new code in one process.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inNewProcess, ROOT, test } from '../test/support/index.mjs';
import { compile, RESOLUTIONS, TSC } from '../test/support/types.mjs';
import { fromPackages, inProject, writeInProject } from './support/programs.mjs';
import { copyIn, testWithRelease } from './support/releases.mjs';
import { NEW_USES, USES } from './support/two-copies.mjs';

/** From the oldest. */
const RELEASES = ['45c638b', '0a07098', '7309cbe', 'db43f73', 'a3a70bf', '96f0171'];

function tryUses(t, uses, A, B, label) {
  for (const [name, [needed, use, expected]] of Object.entries(uses)) {
    if (needed && !(A[needed] && B[needed])) continue;
    let outcome;
    try {
      outcome = use(A, B);
    } catch (error) {
      outcome = error;
    }
    t.equal(String(outcome), expected, `${name}, ${label}`);
  }
}

const BOTH_VERSIONS = `import 'es-typeclasses/auto';
import 'other-version/auto';
import { Just, type Maybe } from 'es-typeclasses/prelude';
import * as other from 'other-version/prelude';
export const results: number[] = [Math.abs].ap(-1);
export const frozen: string[] = Object.freeze([String]).ap(1);
export const ours: Maybe<number> = Just(1);
// @ts-expect-error the Maybes of two versions are two types
export const theirs: Maybe<number> = other.Just(1);`;

/** The compiler takes two copies of one version for one, so the other copy gets a version of its own. */
function compileBeside(t, directory) {
  const copy = inProject('node_modules/other-version');
  rmSync(copy, { recursive: true, force: true });
  cpSync(directory, copy, { recursive: true, filter: (file) => !file.endsWith('node_modules') });
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, version: '0.0.1' }));
  writeInProject('both-versions.mts', BOTH_VERSIONS);
  for (const tsc of [TSC, fromPackages('typescript/bin/tsc')])
    t.equal(compile(tsc, ['both-versions.mts'], RESOLUTIONS.nodenext), '', 'one program compiles with both');
}

for (const commit of RELEASES) {
  testWithRelease(`commit ${commit} beside the new code`, commit, (t, directory) => {
    const [released, current] = [copyIn(directory), copyIn(ROOT)];
    if (commit === RELEASES.at(-1)) compileBeside(t, directory);
    t.notEqual(released.Just, current.Just, 'they are two copies');
    tryUses(t, { ...USES, ...NEW_USES }, released, current, 'in the new code');
    tryUses(t, USES, current, released, 'in the release');
  });
}

test('two copies of the new code', (t) => {
  tryUses(t, { ...USES, ...NEW_USES }, copyIn(inProject()), copyIn(ROOT), 'in the second');
  compileBeside(t, inProject('node_modules/es-typeclasses'));
});

test('installed methods do not see an instance that a second copy gives to a class of the host', (t) => {
  function comparisons(directories) {
    const [first, second] = directories.map((directory) => require('node:module').createRequire(`${directory}/`));
    for (const load of [first, second]) load('es-typeclasses/auto');
    const { _equals_, attempt } = first('es-typeclasses/prelude');
    const urls = () => [new URL('file:///a')];
    const installed = () =>
      attempt(() => urls()[_equals_](urls())).either(({ message }) => message.split('.')[0], Boolean);
    const giveEq = (load) =>
      load('es-typeclasses/prelude').Eq(URL)({
        equals(other) {
          return this.href === other.href;
        },
      });
    giveEq(second);
    const withSecond = [installed(), second('es-typeclasses/pure').equals(urls(), urls())];
    giveEq(first);
    return [...withSecond, installed()];
  }
  const outcomes = inNewProcess(comparisons, { args: [[ROOT, inProject()]] });
  t.deepEqual(outcomes, ['equals needs an instance of Eq, got URL', true, true], 'and both ways round work');
});
