// Compiles the word counter to dist/scanner.wasm. The compiler is slow to start, so its result is kept.
import { createHash } from 'node:crypto';
import { copyFileSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

const hash = createHash('sha1').update(FLAGS.join(' '));
for (const file of globSync('libs/corpus/assembly/*.ts').sort()) hash.update(readFileSync(file));
const compiled = `node_modules/.cache/scanner-${hash.digest('hex')}.wasm`;

if (!existsSync(compiled)) {
  const { default: compiler } = await import('assemblyscript/asc');
  mkdirSync('node_modules/.cache', { recursive: true });
  const partial = `${compiled}.${process.pid}.wasm`;
  const args = ['libs/corpus/assembly/index.ts', '--outFile', partial, ...FLAGS];
  const { error } = await compiler.main(args, { stderr: process.stderr });
  if (error) throw error;
  renameSync(partial, compiled);
}
copyFileSync(compiled, 'dist/scanner.wasm');
