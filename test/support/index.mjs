import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import shim from 'es-typeclasses/shim';
import unshim from 'es-typeclasses/unshim';
import tape from 'tape';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A test with nothing installed. It is async so that tape reports a throw as a failure. */
export const test = (name, body) => tape(name, async (t) => body(t));

/** A test with everything installed for as long as it runs. */
export const shimmedTest = (name, body) =>
  test(name, async (t) => {
    shim();
    try {
      await body(t);
    } finally {
      unshim();
    }
  });

/** A value's constructors and fields, read without the package's own `equals` or `show`. */
export const snapshot = (value) =>
  inspect(value, { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity, compact: true });

export const same = (t, actual, expected, message = snapshot(expected).slice(0, 80)) =>
  t.equal(snapshot(actual), snapshot(expected), message);

/** Asserts the class of the error, and its message in full or by a pattern. */
export function throws(t, action, Expected, message) {
  let error;
  try {
    action();
  } catch (caught) {
    error = caught;
  }
  t.equal(error?.constructor, Expected, `${action} throws a ${Expected.name}`);
  if (typeof message === 'string') t.equal(error?.message, message, 'its message');
  else t.match(error?.message ?? '', message, 'its message');
}

/** Runs a function in a new Node process, where it may use `require`. Gives back its result, through JSON. */
export function inNewProcess(body, { flags = [], args = [], cwd = ROOT } = {}) {
  const code = `Promise.resolve((${body})(...${JSON.stringify(args)})).then((r) => console.log(JSON.stringify(r)))`;
  return JSON.parse(execFileSync(process.execPath, ['--no-warnings', ...flags, '-e', code], { cwd, encoding: 'utf8' }));
}
