// Programs in this folder that use other libraries. Each is compiled, and then run.
import { copyFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { compile, RESOLUTIONS, TSC } from '../../test/support/types.mjs';
import { fromPackages, inProject, output } from './programs.mjs';

/** Asserts that the program compiles, and gives the JSON that it prints. `types` names those that are not found. */
export function compileAndRun(t, file, types = {}) {
  copyFileSync(new URL(file, import.meta.url), inProject(file));
  const stated = Object.entries(types).map(([name, path]) => [name, [fromPackages(path)]]);
  const paths = { ...Object.fromEntries(stated), '*': [fromPackages('*')] };
  const options = { ...RESOLUTIONS.bundler, lib: ['esnext', 'dom'], target: 'es2022', skipLibCheck: true, paths };
  for (const tsc of [TSC, fromPackages('typescript/bin/tsc')])
    t.equal(compile(tsc, [file], options), '', 'it compiles');
  const outfile = inProject(file.replace('.mts', '.out.mjs'));
  const nodePaths = [fromPackages('')];
  buildSync({ entryPoints: [inProject(file)], bundle: true, format: 'esm', tsconfigRaw: {}, nodePaths, outfile });
  return JSON.parse(output(process.execPath, [outfile]));
}
