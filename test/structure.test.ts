// The seams between packages, as docs/architecture.md describes them. The linter enforces the floors.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import t from 'tap';
import { globSync } from 'tinyglobby';
import ts from 'typescript';
import { ROOT } from '../test-support/lexmill.js';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const { resolve } = createRequire(import.meta.url);
const sources = globSync('{libs,tools}/*/src/**/*.ts', { cwd: ROOT }).sort();
const specifiers = new Map(
  sources.map((file) => [file, ts.preProcessFile(read(file)).importedFiles.map(({ fileName }) => fileName)]),
);
const packages = globSync('{libs,tools}/*/package.json', { cwd: ROOT }).map((file) => ({
  folder: dirname(file),
  ...JSON.parse(read(file)),
}));

function sourceOf(specifier, from) {
  if (specifier.startsWith('.')) return join(dirname(from), specifier).replace(/\.js$/, '.ts');
  return /^@lexmill\/(?!datasets)/.test(specifier) ? relative(ROOT, resolve(specifier)) : undefined;
}

t.test('no import is part of a cycle, types included', async (t) => {
  const cycles = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (done.has(file) || !specifiers.has(file)) return;
    done.add(file);
    for (const specifier of specifiers.get(file)) visit(sourceOf(specifier, file), [...trail, file]);
  }
  for (const file of sources) visit(file, []);
  t.same(cycles, []);
});

t.test('each package declares exactly what it imports', async (t) => {
  const shipped = JSON.parse(read('package.json')).dependencies;
  for (const { folder, name, dependencies = {} } of packages) {
    const imported = sources
      .filter((file) => file.startsWith(`${folder}/`))
      .flatMap((file) => specifiers.get(file))
      .filter((specifier) => !/^\.|:/.test(specifier))
      .map((specifier) => /^(@[^/]+\/)?[^/]+/.exec(specifier)[0])
      .filter((each) => each !== name);
    t.same(Object.keys(dependencies).sort(), [...new Set(imported)].sort(), folder);
    t.same(
      imported.filter((each) => !each.startsWith('@lexmill/') && !shipped[each]),
      [],
      `${folder} is installable`,
    );
  }
});

t.test('nothing is exported by wildcard', async (t) => {
  t.same(
    packages.flatMap(({ exports }) => Object.keys(exports)).filter((subpath) => subpath.includes('*')),
    [],
  );
  t.same(
    sources.filter((file) => /^export (type )?\*/m.test(read(file))),
    [],
  );
});

t.test('a speller is asked for its capabilities, never for its class', async (t) => {
  t.same(
    sources.filter((file) => /instanceof \w*Speller/.test(read(file))),
    [],
  );
});

t.test("no package has a script, which would hide nx's test target with its inputs", async (t) => {
  t.same(
    packages.filter(({ scripts }) => scripts).map(({ folder }) => folder),
    [],
  );
});
