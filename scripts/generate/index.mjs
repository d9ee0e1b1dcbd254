// Writes what follows from the class files. Each file that it writes has `.generated` in its name, and is not committed.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '../files.mjs';
import { loadClasses, readClasses } from './classes.mjs';
import { classObjects, classExports, lawList } from './class-objects.mjs';
import { keys, keyTypes } from './keys.mjs';
import { partEntries, parts } from './parts.mjs';
import { pure } from './pure.mjs';

const HEADER = '// Generated from src/classes by scripts/generate. Do not edit.\n';

export async function generateSources() {
  for (const file of readdirSync('src', { recursive: true })) {
    if (file.includes('.generated.')) rmSync(join('src', file));
  }
  // The classes import the keys, so those come from their text alone.
  write('src/core/keys.generated.ts', HEADER + keys(readClasses()));
  const classes = await loadClasses();
  const files = {
    'src/typing/keys.generated.ts': keyTypes(classes),
    'src/natives/parts.generated.ts': parts(classes),
    'src/define/classes.generated.ts': classObjects(classes),
    'src/testing/laws.generated.ts': lawList(classes),
    'src/entries/classes.generated.ts': classExports(classes),
    ...pure(classes),
    ...partEntries(),
  };
  for (const [file, text] of Object.entries(files)) write(file, HEADER + text);
}
