// Prints what each import adds to a page. Fails if one is over its limit.
import { fileURLToPath } from 'node:url';
import { IMPORTS } from './budgets.mjs';
import { sizeOf } from './bundle.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const { name, contents, budget, limit } of IMPORTS) {
  const bytes = await sizeOf(contents, root);
  const verdict = budget ? `, ${bytes > budget ? 'misses' : 'within'} its budget of ${budget} B` : '';
  console.log(`${name}: ${bytes} B${verdict}${bytes > limit ? `. FAILS: the limit is ${limit} B` : ''}`);
  if (bytes > limit) process.exitCode = 1;
}
