import { readFileSync, rmSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { bundleAll } from './bundle/index.mjs';
import { generateConformance } from './conformance/generate.mjs';
import { declareAll } from './declarations.mjs';
import { manifestFields } from './entries.mjs';
import { write } from './files.mjs';
import { generateSources } from './generate/index.mjs';

rmSync('dist', { recursive: true, force: true });

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const updated = { ...manifest, ...manifestFields };
if (!isDeepStrictEqual(manifest, updated)) write('package.json', `${JSON.stringify(updated, null, 2)}\n`);

await generateSources();
generateConformance();
await bundleAll();
declareAll();
