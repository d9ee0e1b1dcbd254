import { runTests } from './support/runner.mjs';

await runTests(new URL('.', import.meta.url), process.argv.slice(2), { recursive: true });
