import { availableParallelism } from 'node:os';
import { test } from '../test/support/index.mjs';
import { suiteFiles } from '../test/support/suite.mjs';
import { fromPackages, run, writeInProject } from './support/programs.mjs';

const PACKAGE = 'node_modules/es-typeclasses';

/** The command that docs/conformance.md gives. */
function harness(prelude, glob) {
  const { status, stdout } = run(process.execPath, [
    fromPackages('test262-harness/bin/run.js'),
    '--error-for-failures',
    `--test262-dir=${PACKAGE}/conformance`,
    `--prelude=${prelude}`,
    `--threads=${availableParallelism()}`,
    `${PACKAGE}/conformance/test/${glob}`,
  ]);
  const [passed, failed] = ['passed', 'failed'].map((word) => Number(stdout.match(`(?:^|\\n)(\\d+) ${word}`)?.[1]));
  return { status, passed, failed };
}

test('test262-harness', (t) => {
  // It runs each file in strict mode and out of it.
  const passed = suiteFiles().length * 2;
  t.deepEqual(
    harness(`${PACKAGE}/dist/es-typeclasses.min.js`, '**/*.js'),
    { status: 0, passed, failed: 0 },
    `${passed} runs pass`,
  );

  const naive = writeInProject('naive.js', 'Array.prototype.ap = function (...a) { return this.map(f => f(...a)) };');
  const outcome = harness(naive, 'ap/*.js');
  t.ok(
    outcome.status && outcome.failed && outcome.passed,
    `the obvious one-liner fails ${outcome.failed} runs and passes ${outcome.passed}`,
  );
});
