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

/** The compiler checks several files at once. */
const FILES = 8;

/** Returns the number of calls, and those that returned and compiled. One whose type is false has an `error`. */
export function consultOracle(tsc) {
  const calls = everyCall();
  const witnesses = witnessesOf(calls);
  const returned = calls.map((call, i) => ({ call, witness: witnesses[i] })).filter(({ witness }) => witness);
  const share = Math.ceil(returned.length / FILES);
  const files = Array.from({ length: FILES }, (_, file) => `oracle${file}.mts`);
  for (const [i, file] of files.entries()) {
    const checks = returned
      .slice(i * share, (i + 1) * share)
      .map(({ call, witness }) => `() => { const r = ${call};\nconst w: typeof r = ${witness}; };`);
    writeFileSync(join(installedProject().directory, file), DECLARATIONS + checks.join('\n'));
  }
  const options = { lib: ['es2022'], skipLibCheck: true, declaration: false, emitDeclarationOnly: false, noEmit: true };
  const output = compile(tsc, files, { ...RESOLUTIONS.nodenext, ...options });
  const firstLine = DECLARATIONS.split('\n').length;
  const errors = new Map();
  for (const [text, file, line] of output.matchAll(/^(?:oracle(\d)\.mts\((\d+),)?\S.*/gm)) {
    if (!(line >= firstLine)) throw new Error(text);
    errors.set(2 * file * share + (line - firstLine), text);
  }
  const compiled = returned
    .map((each, i) => ({ ...each, error: errors.get(2 * i + 1) }))
    .filter((_, i) => !errors.has(2 * i));
  return { count: calls.length, compiled };
}
