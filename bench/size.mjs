// Prints what each import adds to a page. Fails if one is over its ceiling.
import { fileURLToPath } from 'node:url';
import { IMPORTS } from './budgets.mjs';
import { sizeOf } from './bundle.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

for (const { name, contents, budget, ceiling } of IMPORTS) {
  const bytes = await sizeOf(contents, root);
  const verdict = budget ? `, ${bytes > budget ? 'OVER' : 'within'} its budget of ${budget} B` : '';
  console.log(`${name}: ${bytes} B${verdict}${ceiling > budget ? `, and held under ${ceiling} B` : ''}`);
  if (bytes > ceiling) process.exitCode = 1;
}
