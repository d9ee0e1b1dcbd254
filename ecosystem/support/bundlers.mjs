// Each bundler, as a function from an entry file to a script.
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { buildSync } from 'esbuild';
import { rollup } from 'rollup';
import { build } from 'vite';
import webpack from 'webpack';
import { inProject } from './programs.mjs';

/** What a production build of Vite gives. */
export async function viteOutput(config) {
  const built = await build({
    root: inProject(),
    logLevel: 'error',
    ...config,
    build: { write: false, ...config.build },
  });
  // Vite has set this, and the programs of later tests would inherit it.
  delete process.env.NODE_ENV;
  return [built].flat()[0].output;
}

export async function runWebpack(config) {
  const stats = await promisify(webpack)({ mode: 'production', ...config });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}

export const rollupOf = (input) => rollup({ input, plugins: [nodeResolve(), commonjs()] });

export const BUNDLERS = {
  esbuild: (entry) => buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false }).outputFiles[0].text,
  Rollup: async (entry) => (await (await rollupOf(entry)).generate({ format: 'iife', name: 'bundle' })).output[0].code,
  async webpack(entry) {
    await runWebpack({ entry, output: { path: inProject('webpack') } });
    return readFileSync(inProject('webpack/main.js'), 'utf8');
  },
  Vite: async (input) =>
    (await viteOutput({ build: { rolldownOptions: { input, output: { format: 'iife' } } } }))[0].code,
};
