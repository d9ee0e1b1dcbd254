// Installs the packages of a folder that has a lock file of its own, unless they are there and current.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';

const cwd = process.argv[2];
const changedAt = (file) => statSync(join(cwd, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// Several packages hold a `tsc` or a `jest`, so each program is run by its path.
if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  execSync('npm ci --ignore-scripts --no-bin-links --no-audit --no-fund --loglevel=error', { cwd, stdio: 'inherit' });
}
