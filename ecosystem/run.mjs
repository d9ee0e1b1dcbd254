import { runTests } from '../test/support/runner.mjs';

await runTests(new URL('.', import.meta.url), process.argv.slice(2), { isVerbose: true });
