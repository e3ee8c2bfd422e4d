// Bundles the package into dist/. With --types it writes the declarations too, which is slower.
// Entry points are found by name: docs/architecture.md lists the conventions.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import { buildAssemblies } from './build-assemblies.js';
import { buildScript, buildStarter } from './build-scripts.js';
import { withDirectImports } from './direct-imports.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const find = (patterns) => globSync(patterns, { ignore: ['datasets/dist'] }).sort();
const stem = (file) => basename(file).replace(/\.(ts|css)$/, '');

/** Makes each dataset importable as text, for the libraries that cannot read files. */
function writeDatasetModules() {
  rmSync('datasets/dist', { recursive: true, force: true });
  for (const file of find('datasets/*/**')) {
    const module = file.replace('datasets/', 'datasets/dist/') + '.js';
    mkdirSync(dirname(module), { recursive: true });
    writeFileSync(module, `export default ${JSON.stringify(readFileSync(file, 'utf8'))};\n`);
  }
}

/** Cached dictionaries are tied to the code and data that compiled them. */
function writeBuildId() {
  const hash = createHash('sha1');
  for (const file of find(['libs/*/src/**', 'datasets/*/**'])) hash.update(readFileSync(file));
  writeFileSync('dist/build-id', hash.digest('hex'));
}

const commandTable = {
  name: 'command-table',
  setup(bundler) {
    const rows = find('tools/*/src/commands/*.ts').map(
      (file) => `'${stem(file)}': () => import('./${file}')`,
    );
    bundler.onResolve({ filter: /^lexmill:commands$/ }, ({ path }) => ({ path, namespace: 'table' }));
    bundler.onLoad({ filter: /./, namespace: 'table' }, () => ({
      contents: `export default { ${rows.join(', ')} };`,
      resolveDir: '.',
    }));
  },
};

const sources = new Map();
const directImports = {
  name: 'direct-imports',
  setup(bundler) {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      if (!sources.has(path))
        sources.set(
          path,
          withDirectImports(readFileSync(path, 'utf8'), (file) => file),
        );
      return { contents: sources.get(path), loader: 'ts' };
    });
  },
};

const FOR_NODE = {
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  charset: 'utf8',
  external: Object.keys(manifest.dependencies),
  define: { LEXMILL_VERSION: JSON.stringify(manifest.version) },
  plugins: [commandTable, directImports],
  logLevel: 'warning',
};
const bundleForNode = (entryPoints) => build({ ...FOR_NODE, entryPoints });

/** The command that a run is of. Asking for help runs little of it. */
const COMMAND = `${JSON.stringify(find('tools/*/src/commands/*.ts').map(stem))}.find((name) => name === process.argv[2] && !process.argv.includes('--help')) ?? 'other'`;

const byStem = (files) => Object.fromEntries(files.map((file) => [stem(file), file]));
/** Each of the package's exports is built from the source of its declarations. */
const libraries = Object.values(manifest.exports)
  .filter(({ types }) => types)
  .map(({ types, default: built }) => [basename(built, '.js'), types.replace(/dist\/types\/(.*)\.d/, '$1')]);

for (const file of globSync('dist/*')) rmSync(file);
mkdirSync('dist', { recursive: true });
writeDatasetModules();
await buildAssemblies();
await Promise.all([
  buildStarter(),
  buildScript('cli', 'tools/cli/src/main.ts', FOR_NODE, COMMAND),
  ...find('libs/{corpus,survey}/src/**/*.worker.ts').map((file) => buildScript(stem(file), file, FOR_NODE)),
  // Bundled apart, so that a command loads only the parts of a library that commands use.
  bundleForNode({ cli: 'tools/cli/src/main.ts' }),
  bundleForNode(Object.fromEntries(libraries)),
  ...find('{libs,tools}/*/src/**/*.worker.ts').map((file) => bundleForNode(byStem([file]))),
  build({
    entryPoints: byStem(find('{libs,tools}/*/src/**/*.page.{ts,css}')),
    outdir: 'dist',
    bundle: true,
    minify: true,
    plugins: [directImports],
    charset: 'utf8',
    logLevel: 'warning',
  }),
]);
writeBuildId();
if (process.argv.includes('--types')) await import('./build-types.js');
