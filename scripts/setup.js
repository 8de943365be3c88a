// Makes a fresh clone ready: installs the dependencies if they are missing or out of date, and builds if need be.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

const modifiedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modifiedAt('node_modules/.package-lock.json') < modifiedAt('package-lock.json') - 1000) {
  // Windows can start npm only through a shell.
  const { status } = spawnSync('npm ci --include=dev', { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}
process.argv.push('--if-stale');
await import('./build.js');
