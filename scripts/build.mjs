import { readFileSync, rmSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { bundleAll } from './bundle.mjs';
import { generateConformance } from './conformance/generate.mjs';
import { declareAll } from './declarations.mjs';
import { GENERATED, manifestFields } from './entries.mjs';
import { write } from './files.mjs';
import { partSources } from './parts.mjs';

for (const directory of ['dist', GENERATED]) rmSync(directory, { recursive: true, force: true });
for (const [file, text] of partSources) write(file, text);

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const updated = { ...manifest, ...manifestFields };
if (!isDeepStrictEqual(manifest, updated)) write('package.json', `${JSON.stringify(updated, null, 2)}\n`);

generateConformance();
declareAll();
await bundleAll();
