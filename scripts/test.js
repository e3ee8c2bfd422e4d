// Runs the tests of the package in the current folder, with the root's tap settings.
import { spawnSync } from 'node:child_process';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

const root = fileURLToPath(new URL('..', import.meta.url));
const files = globSync('test/**/*.test.ts').map((file) => relative(root, file));
if (files.length > 0) {
  process.exitCode = spawnSync('tap', ['run', ...files.sort()], { cwd: root, stdio: 'inherit' }).status ?? 1;
}
