// Finding and running other programs, in the project that has the packed package installed.
import { spawnSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inNewProcess, test } from '../../test/support/index.mjs';
import { installedProject } from '../../test/support/installed.mjs';

export const fromPackages = (path) => fileURLToPath(new URL(`../node_modules/${path}`, import.meta.url));

export const inProject = (path = '.') => resolve(installedProject().directory, path);

export function writeInProject(path, text) {
  writeFileSync(inProject(path), text);
  return inProject(path);
}

/** Runs `body` in a new process in the project. It gets a `require` for the libraries of this folder. */
export const withLibraries = (body, ...args) =>
  inNewProcess(`(from, ...args) => (${body})(require('node:module').createRequire(from), ...args)`, {
    args: [import.meta.url, ...args],
    cwd: inProject(),
  });

export const onPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((directory) => join(directory, name)));

export const skipOrFail = (t, reason) => (process.env.NO_SKIP ? t.fail(reason) : t.skip(reason));

/** A test that needs one of the `candidates` to exist. Without one it is skipped or, under NO_SKIP, it fails. */
export const testWith = (name, candidates, body) =>
  test(name, (t) => {
    const program = candidates.find(existsSync);
    if (program) return body(t, program);
    return skipOrFail(t, 'not installed');
  });

export const run = (program, args, cwd = inProject(), env = {}) =>
  spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1e8,
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', NEXT_TELEMETRY_DISABLED: '1', NO_COLOR: '1', ...env },
  });

/** What the program prints. Throws if it fails. */
export function output(program, args, cwd) {
  const { status, stdout, stderr, error } = run(program, args, cwd);
  if (status !== 0) throw error ?? new Error(`${program} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}
