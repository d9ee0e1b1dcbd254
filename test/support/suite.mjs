// The conformance suite as one ES5 program, for a host that has no test262 runner. Each file cleans up after itself,
// so they can share a realm.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';

const SUITE = fileURLToPath(new URL('../../conformance/', import.meta.url));

const read = (file) => readFileSync(SUITE + file, 'utf8');

const listIn = (source, field) => source.match(new RegExp(`^${field}: \\[(.*)\\]$`, 'm'))?.[1].split(', ') ?? [];

export function suiteFiles(directory = '') {
  return readdirSync(`${SUITE}test`, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.js') && file.startsWith(directory))
    .toSorted()
    .map((name) => {
      const source = read(`test/${name}`);
      return { name, source, features: listIn(source, 'features'), includes: listIn(source, 'includes') };
    });
}

/** An expression that runs the files, strict and not, and gives `{ ran, failures }`. The host supplies `$262`. */
export function suiteExpression(files) {
  const harness = new Set(['sta.js', 'assert.js', ...files.flatMap(({ includes }) => includes)]);
  const runs = files.map(
    ({ name, source }) =>
      `run(${JSON.stringify(name)}, function () {\n${source}\n}, function () {\n'use strict';\n${source}\n});`,
  );
  return `(function () {
${[...harness].map((file) => read(`harness/${file}`)).join('\n')}
var outcome = { ran: 0, failures: [] };
function run(name, sloppy, strict) {
  outcome.ran++;
  try {
    sloppy();
    strict();
  } catch (error) {
    outcome.failures.push(name + ': ' + error);
  }
}
${runs.join('\n')}
return outcome;
})()`;
}

/** Runs the files in a new realm, after `prelude`. */
export function runSuite(prelude, files) {
  const $262 = { createRealm: () => ({ global: runInNewContext('globalThis') }) };
  const { ran, failures } = runInNewContext(`${prelude};\n${suiteExpression(files)}`, { $262 });
  return { ran, failures: [...failures] };
}
