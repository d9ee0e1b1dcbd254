import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, test } from '../support/index.mjs';
import { checkTypes, TSC } from '../support/types.mjs';

test('the type tests compile against the installed package', (t) => checkTypes(t, TSC));

test('no public type is any, but for the input of a codec', (t) => {
  const directory = join(ROOT, 'dist/types');
  const files = readdirSync(directory, { recursive: true }).filter((file) => file.endsWith('.d.ts'));
  const codeOf = (file) => readFileSync(join(directory, file), 'utf8').replace(/\/\*[^]*?\*\/|\/\/.*|'.*?'/g, '');
  t.ok(files.length > 100);
  t.deepEqual(
    files.flatMap((file) => codeOf(file).match(/.*\bany\b(?!:).*/g) ?? []).map((line) => line.trim()),
    ['readonly input: any;'],
  );
});
