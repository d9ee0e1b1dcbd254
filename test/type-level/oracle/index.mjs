// Makes each call, and asks the compiler whether the value that came back can be assigned to the declared type.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { ROOT } from '../../support/index.mjs';
import { installedProject } from '../../support/installed.mjs';
import { CLASSES, methodsOf } from '../../support/listing.mjs';
import { compile, RESOLUTIONS } from '../../support/types.mjs';
import { argumentsOf, DECLARATIONS, RECEIVERS } from './receivers.mjs';

/** Each method on each receiver, under its key and from /pure. */
const everyCall = () =>
  methodsOf(`${Object.keys(CLASSES).join(' ')} Lists`).flatMap((method) =>
    RECEIVERS.flatMap((receiver) =>
      argumentsOf(method).flatMap((template) => {
        const args = template.replace(/\$(?!\{)/g, () => receiver);
        return [`(${receiver})[P._${method.name}_](${args})`, `F.${method.name}(${receiver}, ${args})`];
      }),
    ),
  );

/** For each call, what came back, or `null` if it threw. */
function witnessesOf(calls) {
  const program = `${DECLARATIONS}
    import { witnessOf } from ${JSON.stringify(new URL('witness.mjs', import.meta.url))};
    Error.stackTraceLimit = 0;
    process.on('unhandledRejection', () => {});
    const results = [${calls.map((call) => `() => ${call}`).join(',\n')}].map((call) => P.attempt(call));
    console.log(JSON.stringify(await Promise.all(results.map((result) => result.either(() => null, witnessOf)))));`;
  const input = transformSync(program, { loader: 'ts' }).code;
  return JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input, maxBuffer: 1e8 }));
}

/** Returns how many calls were made, how many of them returned and compiled, and those whose type is false. */
export function consultOracle(tsc, calls = everyCall()) {
  const witnesses = witnessesOf(calls);
  const returned = calls.map((call, i) => ({ call, witness: witnesses[i] })).filter(({ witness }) => witness);
  const lines = returned.flatMap(({ call, witness }) => [`{ const r = ${call};`, `const w: typeof r = ${witness}; }`]);
  writeFileSync(join(installedProject().directory, 'oracle.mts'), `${DECLARATIONS}${lines.join('\n')}`);
  const options = { ...RESOLUTIONS.nodenext, lib: ['es2022'], skipLibCheck: true, declaration: false };
  const output = compile(tsc, ['oracle.mts'], { ...options, emitDeclarationOnly: false, noEmit: true });
  const firstLine = DECLARATIONS.split('\n').length;
  const errors = new Map(
    [...output.matchAll(/^oracle\.mts\((\d+),\d+\): (.*)/gm)].map(([, line, message]) => [line - firstLine, message]),
  );
  if (!errors.size || [...errors.keys()].some((line) => line < 0)) throw new Error(output.slice(0, 1000));
  const compiled = returned
    .map((each, i) => ({ ...each, error: errors.get(2 * i + 1) }))
    .filter((_, i) => !errors.has(2 * i));
  return { made: calls.length, checked: compiled.length, compiled, faults: compiled.filter(({ error }) => error) };
}
