// What every engine runs: the conformance suite, and the GHC cases through the methods and through /pure.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../test/support/index.mjs';
import { suiteExpression } from '../../test/support/suite.mjs';
import { cases as allCases } from '../../test/vectors/cases.mjs';
import { inProject } from './programs.mjs';

export const script = () => readFileSync(inProject('node_modules/es-typeclasses/dist/es-typeclasses.min.js'), 'utf8');

const checker = buildSync({
  entryPoints: [join(ROOT, 'test/vectors/check.mjs')],
  bundle: true,
  globalName: 'checker',
  target: 'es2020',
  write: false,
}).outputFiles[0].text.replace('"use strict";', '');

/** An expression that gives its report as JSON. The host supplies `$262`, and `ESTypeclasses` as the script does. */
export const trial = (files, cases = allCases) => `(function () {
  ${checker}
  const cases = JSON.parse(${JSON.stringify(JSON.stringify(cases))});
  const calls = [checker.byMethod(ESTypeclasses), checker.byFunction(ESTypeclasses.pure)];
  return JSON.stringify({
    suite: ${suiteExpression(files)},
    cases: cases.length,
    disagreements: calls.flatMap((call) => checker.disagreements(cases, ESTypeclasses, call)),
  });
})()`;

export function checkReport(t, json, files, cases = allCases) {
  const { suite, ...report } = JSON.parse(json);
  t.deepEqual(suite, { ran: files.length, failures: [] }, `${files.length} files of the suite`);
  t.deepEqual(report, { cases: cases.length, disagreements: [] }, `${cases.length} GHC cases`);
}
