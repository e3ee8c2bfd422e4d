// Lets `npm start` and `npm test` work on a fresh clone.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const { dependencies, devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const needed = Object.keys({ ...dependencies, ...devDependencies });
if (needed.some((name) => !existsSync(`node_modules/${name}`))) {
  execSync('npm ci --include=dev', { stdio: 'inherit' });
}
