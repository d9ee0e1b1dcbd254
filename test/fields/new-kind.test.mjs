// docs/architecture.md says that the compiler lists each place that a new kind of description must be added to.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, test } from '../support/index.mjs';
import { scratchDirectory } from '../support/installed.mjs';
import { TSC } from '../support/types.mjs';

/** The name of the last function that starts at or before a line. */
const functionAt = (text, line) =>
  [
    ...text
      .split('\n')
      .slice(0, line)
      .join('\n')
      .matchAll(/^(?:export )?function (\w+)/gm),
  ].at(-1)[1];

test('a new kind of description fails to compile in each function that must know it', (t) => {
  const cwd = scratchDirectory();
  for (const file of ['src', 'auto.ts', 'shim.ts', 'polyfill.ts', 'package.json', 'tsconfig.json'])
    cpSync(join(ROOT, file), join(cwd, file), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  const kinds = 'src/core/description.ts';
  writeFileSync(join(cwd, kinds), read(kinds).replace("Wrapper<'optional' |", "Wrapper<'branded' | 'optional' |"));
  const { stdout } = spawnSync(process.execPath, [TSC, '--noEmit', '--emitDeclarationOnly', 'false'], {
    cwd,
    encoding: 'utf8',
  });
  const listed = [...stdout.matchAll(/^(\S+)\((\d+),/gm)].map(([, file, line]) => functionAt(read(file), Number(line)));
  const expected =
    'acceptsAnything checkWith comparable holdsMissing makeForm needsComparable patternsOf toStored unwrap wrappedBy';
  t.deepEqual(
    expected.split(' ').filter((name) => !listed.includes(name)),
    [],
  );
});
