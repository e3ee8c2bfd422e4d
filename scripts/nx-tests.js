// An nx plugin that gives each package's `test` target its true inputs, by following what its tests import.
// A list kept by hand would go stale, and a stale list makes the cache pass code that it has not tested.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';

/** A test that starts the command, or imports the built package, depends on all of the source. */
const USES_THE_BUILD = /\blexmill\(|\bBIN\b|['"`]lexmill(\/[\w/-]+)?['"`];?$|\bdist\//m;
/** This one only offers the command. Whether it is started shows in the test. */
const OFFERS_THE_COMMAND = 'test-support/lexmill.ts';

/** The files of a package's tests, and all that they reach by relative imports. */
function filesReached(root, folder) {
  const files = new Set(globSync(join(folder, 'test/**/*.ts'), { cwd: root }));
  for (const file of files) {
    for (const [, path] of readFileSync(join(root, file), 'utf8').matchAll(
      /(?:from |import\(?\s?)'(\.[^']+)\.js'/g,
    )) {
      const imported = join(dirname(file), `${path}.ts`);
      if (existsSync(join(root, imported))) files.add(imported);
    }
  }
  return [...files];
}

function inputsOf(root, folder, packages) {
  const files = filesReached(root, folder);
  const text = files
    .filter((file) => file !== OFFERS_THE_COMMAND)
    .map((file) => readFileSync(join(root, file), 'utf8'))
    .join('\n');
  const usesAll = folder === '.' || USES_THE_BUILD.test(text);
  const names = new Set(usesAll ? packages.keys() : text.match(/(?<=')@lexmill\/[\w-]+/g));
  for (const [name, each] of packages)
    if (files.some((file) => file.startsWith(`${each.folder}/src`))) names.add(name);
  for (const name of names)
    for (const dependency of packages.get(name)?.dependencies ?? []) names.add(dependency);
  const folders = [...names].flatMap((name) => packages.get(name)?.folder ?? []);
  const paths = [
    folder === '.' ? 'test/**/*' : `${folder}/**/*`,
    ...files.filter((file) => !file.startsWith(`${folder}/`) && !file.includes('/src/')),
    ...folders.flatMap((each) =>
      ['src/**/*', 'assembly/**/*', 'package.json'].map((path) => `${each}/${path}`),
    ),
    ...(/\bdatasets\b/.test(text) || usesAll || names.has('@lexmill/datasets') ? ['datasets/**/*'] : []),
    ...(/\.md\b/.test(text) ? ['docs/**/*', 'README.md'] : []),
  ];
  return ['testSetting', ...paths.sort().map((path) => `{workspaceRoot}/${path}`)];
}

function testTargets(manifests, _options, { workspaceRoot: root }) {
  const packages = new Map(
    globSync('{libs,tools}/*/package.json', { cwd: root }).map((file) => {
      const { name, dependencies = {} } = JSON.parse(readFileSync(join(root, file), 'utf8'));
      return [name, { folder: dirname(file), dependencies: Object.keys(dependencies) }];
    }),
  );
  return manifests
    .filter((file) => existsSync(join(root, dirname(file), 'test')))
    .map((file) => {
      const folder = dirname(file);
      const test = {
        command: `node ${folder === '.' ? '' : '../../'}scripts/test.js`,
        options: { cwd: folder },
        cache: true,
        inputs: inputsOf(root, folder, packages),
        dependsOn: ['build', 'prepare-tap'].map((target) => ({ projects: ['lexmill'], target })),
      };
      return [file, { projects: { [folder]: { targets: { test } } } }];
    });
}

export const createNodes = ['{package.json,libs/*/package.json,tools/*/package.json}', testTargets];
