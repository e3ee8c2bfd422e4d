// Compiles the AssemblyScript. The compiler is slow to start, so its results are kept.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const FLAGS = ['-O3', '--runtime', 'stub', '--enable', 'simd', '--noAssert', '--use', 'abort='];

async function compile(folder, flags) {
  const hash = createHash('sha1').update(flags.join(' '));
  for (const file of globSync(`${folder}/*.ts`).sort()) hash.update(readFileSync(file));
  const compiled = `node_modules/.cache/assembly-${hash.digest('hex')}.wasm`;
  if (!existsSync(compiled)) {
    const { default: compiler } = await import('assemblyscript/asc');
    mkdirSync('node_modules/.cache', { recursive: true });
    const partial = `${compiled}.${process.pid}.wasm`;
    const args = [`${folder}/index.ts`, '--outFile', partial, ...flags];
    const { error } = await compiler.main(args, { stderr: process.stderr });
    if (error) throw error;
    renameSync(partial, compiled);
  }
  return readFileSync(compiled);
}

export async function buildAssemblies() {
  writeFileSync('dist/scanner.wasm', await compile('libs/corpus/assembly', FLAGS));
  writeFileSync('dist/span-sieve.wasm', await compile('libs/survey/assembly', FLAGS));
  // As text, since the Hunspell library runs in browsers too, and cannot read a file.
  const sieve = await compile('libs/hunspell/assembly', [...FLAGS, '--importMemory', '--noExportMemory']);
  mkdirSync('datasets/dist/compiled', { recursive: true });
  writeFileSync('datasets/dist/compiled/sieve.js', `export default '${sieve.toString('base64')}';\n`);
}
