// A fresh tap has its default plugins, and its first run would still load those that .taprc drops.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const built = readFileSync('node_modules/@tapjs/test/test-built/dist/esm/index.js', 'utf8');
if (built.includes('@tapjs/typescript')) execSync('tap build', { stdio: 'inherit' });
