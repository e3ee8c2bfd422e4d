// Builds an entry point as one script that libs/io/src/node/start.ts can run from cached bytecode.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';

/** Every run loads these, so they are built in, with their licences. */
const BUILT_IN = { commander: 'LICENSE', 'p-limit': 'license', 'yocto-queue': 'license' };

const licences = Object.entries(BUILT_IN)
  .map(([name, file]) => `/* ${name}\n\n${readFileSync(`node_modules/${name}/${file}`, 'utf8')}*/\n`)
  .join('');

const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** `settings` are those of the same entry point as a module. `command` is an expression that names the bytecode. */
export async function buildScript(name, entryPoint, settings, command = 'undefined') {
  const { outputFiles } = await build({
    ...settings,
    entryPoints: [entryPoint],
    format: 'cjs',
    splitting: false,
    write: false,
    charset: 'ascii',
    external: settings.external.filter((dependency) => !(dependency in BUILT_IN)),
    define: { ...settings.define, 'import.meta.url': 'scriptUrl' },
    supported: { 'dynamic-import': false, 'template-literal': false },
  });
  const code = outputFiles[0].text
    // An ES module's default export is its own, not the whole module.
    .replace(/(__toESM\(require\("[^"]+"\)), 1\)/g, '$1)')
    // ASCII is read faster, and esbuild leaves other characters in patterns and comments.
    .replace(/[^\0-\x7f]/g, escaped);
  const hash = createHash('sha1').update(code).digest('hex');
  writeFileSync(`dist/${name}.script`, `// ${hash}\n(function (require, scriptUrl) {${code}})\n${licences}`);
  writeFileSync(`dist/${name}.cjs`, `require('./start.cjs').start(__dirname, '${name}', ${command});\n`);
}

export function buildStarter() {
  const entryPoints = ['libs/io/src/node/start.ts'];
  return build({ entryPoints, outfile: 'dist/start.cjs', bundle: true, platform: 'node', target: 'node20' });
}
