import { write } from './files.mjs';
import { PAGES, regenerated } from './reference.mjs';

for (const page of PAGES) write(page, await regenerated(page));
