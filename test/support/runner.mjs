import { readdirSync } from 'node:fs';
import { inspect } from 'node:util';
import tape from 'tape';

const show = (value) => (typeof value === 'string' ? value : inspect(value, { depth: 4 }));

/** Runs a directory's test files, or those whose path holds a filter. Prints each failure and skip, then the totals. */
export async function runTests(directory, filters, { isVerbose = false, recursive = false } = {}) {
  const files = readdirSync(directory, { recursive })
    .filter((file) => file.endsWith('.test.mjs') && (!filters.length || filters.some((part) => file.includes(part))))
    .toSorted();
  let passed = 0;
  let failed = 0;
  let current;

  process.on('exit', (code) => {
    // A crash, or a run that found no test, must not read as a pass.
    if ((code && !failed) || !passed) failed++;
    console.log(`${passed} passed, ${failed} failed`);
    process.exitCode = failed ? 1 : 0;
  });

  tape.wait();
  tape.createStream({ objectMode: true }).on('data', (row) => {
    if (row.type === 'test') current = row.name;
    if (row.type !== 'assert') return;
    if (row.skip) {
      console.log(`skipped: ${current}: ${row.name}`);
    } else if (row.ok) {
      passed++;
      if (isVerbose) console.log(`ok: ${current}: ${row.name}`);
    } else {
      failed++;
      console.log(`not ok: ${current}: ${row.name}\n  at ${row.at}`);
      if ('expected' in row) console.log(`  expected: ${show(row.expected)}`);
      if ('actual' in row) console.log(`  actual:   ${show(row.actual)}`);
    }
  });

  for (const file of files) await import(new URL(file, directory));
  tape.run();
}
