import { build } from 'esbuild';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import t from 'tap';
import { openPage } from '../../../test-support/browser.js';
import { documented } from '../../../test-support/clients.js';
import { ROOT } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';

/** As a user's bundler would, from the built package. A Node built-in is an error on this platform. */
async function bundle(contents) {
  const options = { bundle: true, platform: 'browser', format: 'esm', write: false, logLevel: 'silent' };
  return (await build({ ...options, stdin: { contents, resolveDir: ROOT } })).outputFiles[0].text;
}

t.test('the libraries bundle without Node', async (t) => {
  for (const name of ['speller', 'hunspell', 'inflect', 'prefix-grammar', 'documents']) {
    t.notMatch(
      await bundle(`export * from 'lexmill/${name}'`),
      /\bprocess\.(env|argv|std)|\bBuffer\.(from|alloc)/,
      name,
    );
  }
  await t.rejects(bundle("export * from 'lexmill/speller/node'"), /Could not resolve/);
});

t.test("Chromium runs the manual's example on the Hebrew dictionary", needs('chromium'), async (t) => {
  const hebrew = (name) => readFileSync(join(ROOT, 'node_modules/dictionary-he', name));
  const files = {
    '/': `<!doctype html><script type="module" src="example.js"></script><link rel="icon" href="data:,">`,
    '/example.js': await bundle(documented('browser.md', 'js')),
    '/he/index.aff': hebrew('index.aff'),
    '/he/index.dic': hebrew('index.dic'),
  };
  const server = createServer(({ url }, response) => {
    response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
    response.end(files[url]);
  }).listen(0, '127.0.0.1');
  t.teardown(() => server.close());
  await once(server, 'listening');

  const page = await openPage(t);
  const logged = new Promise((resolve, reject) => {
    const lines = [];
    page.on('console', (message) => lines.push(message.text()) === 3 && resolve(lines));
    page.on('pageerror', reject);
  });
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  t.same(await logged, ['true', 'false', 'שלום']);
});
