// Writes dist/types. The workspace's package names mean nothing once installed, so they become paths.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { withDirectImports } from './direct-imports.js';
import { pruneDeclarations } from './prune-declarations.js';

const { resolve } = createRequire(import.meta.url);

function pathTo(target, fromFile) {
  const source = relative('.', target).replace(/\.ts$/, '.js');
  return './' + relative(dirname(fromFile), join('dist/types', source)).replaceAll(sep, '/');
}

rmSync('dist/types', { recursive: true, force: true });
execFileSync(process.execPath, [resolve('typescript/bin/tsc'), '-p', 'tsconfig.types.json'], {
  stdio: 'inherit',
});
for (const file of globSync('dist/types/**/*.d.ts')) {
  const text = withDirectImports(readFileSync(file, 'utf8'), (target) => pathTo(target, file));
  writeFileSync(
    file,
    text.replace(/(?<=['"])@lexmill\/[^'"]+/g, (specifier) => pathTo(resolve(specifier), file)),
  );
}
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
const entries = Object.values(exports).flatMap(({ types }) => types ?? []);
pruneDeclarations(entries, globSync('dist/types/**/*.d.ts'));
