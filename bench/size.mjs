// Prints what each import adds to a page. Fails if one is over its budget.
import { fileURLToPath } from 'node:url';
import { IMPORTS } from './budgets.mjs';
import { sizeOf } from './bundle.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const { name, contents, budget } of IMPORTS) {
  const bytes = await sizeOf(contents, root);
  const verdict = budget ? `, ${bytes > budget ? 'OVER' : 'within'} its budget of ${budget} B` : '';
  console.log(`${name}: ${bytes} B${verdict}`);
  if (bytes > budget) process.exitCode = 1;
}
