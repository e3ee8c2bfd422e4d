import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import t from 'tap';
import { projectOptions, readProject } from '../../../libs/command-kit/src/project/index.js';
import { documented } from '../../../test-support/clients.js';
import { BIN, folderWith, lexmill, ROOT } from '../../../test-support/lexmill.js';
import { LspClient } from '../../../test-support/lsp-client.js';

const FILES = {
  'lexmill.json': documented('project.md', 'json'),
  'lexicon/terms.txt': 'zorble\n',
  'lexicon/personal.txt': 'quuxle\n',
  'lexicon/triage-rejected.tsv': 'lemma\tdecision\tcorrection\tforms\nteh\tmisspelling\tten\tteh\n',
  'crawl/a.txt': 'The zorble and teh blarf.\n',
  'crawl/build/b.txt': 'grault\n',
  'news/c.txt': 'A blarf.\n',
  'docs/guide.tex': 'A zorble, a quuxle, teh \\gls{wrng} TICKET-xqzt.\n',
  'docs/CHANGELOG.md': 'garply\n',
};
const root = folderWith(t, FILES);
const NO_INPUT = { stdio: ['ignore', 'pipe', 'pipe'] };
const run = (line, options = NO_INPUT) => lexmill(line.split(' '), { cwd: join(root, 'docs'), ...options });
const words = ({ stdout }) =>
  stdout
    .split('\n')
    .slice(1, -1)
    .map((line) => line.split('\t')[0]);

t.test('a command in a subfolder takes its settings from it, and says so', async (t) => {
  const unknown = run('unknown');
  t.same(words(unknown), ['blarf', 'teh']);
  t.match(unknown.stderr, /^lexmill: using \.\.\/lexmill\.json \(dictionary, corpus, ignore\)\n/);
  t.match(run('check . -n 1').stdout, /^guide\.tex:1:21: teh[^\n]* ten[^\n]*\n$/);
  t.match(run('pipe', { input: '^zorble\n' }), { stdout: /\n\*\n/, stderr: /^$/ });
});

t.test('flags, names and piped input override it', async (t) => {
  t.same(words(run('unknown -d en ../crawl/build ../crawl/a.txt')), ['blarf', 'grault', 'teh', 'zorble']);
  t.match(run('unknown', { input: 'waldoo zorble' }), {
    stdout: /\nwaldoo\t1[^\n]*\n$/,
    stderr: /input is piped/,
  });
  t.match(run('suggest --no-project שלום'), { stdout: 'שלום\n', stderr: /^$/ });
  t.equal(run(`suggest --project ${root} zorble`, { cwd: ROOT }).stdout, 'zorble\n');
  t.match(run('unknown -o ../lexmill.json'), { status: 2, stderr: /also the file of --project/ });
});

t.test('the library does not look for it', async (t) => {
  const program = `const { unknown } = await import('${pathToFileURL(join(ROOT, 'dist/lib.js'))}');
    console.log((await unknown('crawl')).summary.dictionary)`;
  t.equal(
    spawnSync(process.execPath, ['--input-type=module', '-e', program], { cwd: root }).stdout.toString(),
    'he\n',
  );
});

t.test('its code is in none of the files that every run loads', async (t) => {
  const loaded = new Set(['cli.js']);
  const read = (file) => readFileSync(join(ROOT, 'dist', file), 'utf8');
  for (const file of loaded)
    for (const [, next] of read(file).matchAll(/(?:from|^import) "\.\/(.*?)"/gm)) loaded.add(next);
  t.notOk([...loaded].some((file) => read(file).includes('jsonc-parser')));
  t.ok(
    readdirSync(join(ROOT, 'dist')).some(
      (file) => file.endsWith('.js') && read(file).includes('jsonc-parser'),
    ),
  );
});

function faultOf(t, content, links = {}) {
  const text = typeof content === 'string' ? content : JSON.stringify(content);
  const folder = folderWith(t, { 'repo/lexmill.json': text, 'repo/in/x.txt': '', 'outside/x.txt': '' });
  for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, 'repo', name));
  try {
    projectOptions(readProject(join(folder, 'repo')), () => true);
  } catch (error) {
    return error.message.replace(/^.*?lexmill\.json:/, '');
  }
}

t.test('a bad file is refused with the place and the cause', async (t) => {
  for (const [content, fault] of [
    ['', /^1:1: is not valid JSON/],
    ['{\n "dictionary": "en"\n "model": "x"}', /^3:2: .*expected a comma/],
    ['[]', /^1:1: the file must be an object/],
    ['{"model": "a",\n"model": "b"}', /^2:1: "model" is given twice/],
    [{ version: 2, future: 1 }, /^1:12: has version 2, which needs a newer/],
    [{ dictionry: 'en' }, /^1:2: there is no setting "dictionry"; there are version, dictionary/],
    [{ constructor: 'en' }, /no setting "constructor"/],
    [{ corpus: ['a', 3] }, /^1:16: each item of "corpus" must be text/],
    [{ corpus: { field: 'text' } }, /"corpus" needs "files"/],
    [{ personal: ' ' }, /"personal" is empty/],
    [{ dictionary: 'en+none.txt' }, /^1:15: there is no dictionary "none.txt"/],
    [{ model: 'x.lm' }, /^1:10: there is no model x.lm|no model .*x\.lm/],
    [{ ignore: { patterns: ['a', '('] } }, /^1:28: /],
  ])
    t.match(faultOf(t, content), fault);
  t.equal(faultOf(t, '\ufeff{ // ours\r\n "dictionary": "en+in\\\\x.txt", }'), undefined);
});

t.test('it runs no command and names no queue', async (t) => {
  for (const dictionary of ['pipe:true', 'en+pipe:true', 'en~pipe:true', 'in/x.txt+pipe:true+en'])
    t.match(faultOf(t, { dictionary }), /cannot run a command/);
  t.match(faultOf(t, { accepted: 'x+pipe:true .txt' }), /cannot run a command/);
  t.match(faultOf(t, { queue: 'x' }), /cannot name a queue/);
  t.match(faultOf(t, { corpus: { files: 'in', queue: 'x' } }), /no setting "corpus.queue"/);
  const cwd = folderWith(t, {
    'a+pipe:true/lexmill.json': '{"dictionary": "w.txt"}',
    'a+pipe:true/w.txt': 'a',
  });
  t.throws(() => readProject(join(cwd, 'a+pipe:true')), /cannot run a command/);
});

t.test('it has nothing written outside its folder', async (t) => {
  for (const setting of ['personal', 'decisions', 'accepted', 'removed']) {
    t.match(faultOf(t, { [setting]: '../outside/x.txt' }), /is outside the project's folder/);
    t.match(faultOf(t, { [setting]: 'link/new/y.txt' }, { link: '../outside' }), /through a link to outside/);
  }
  t.match(faultOf(t, { personal: join(root, 'x.txt') }), /is outside/);
  t.match(faultOf(t, { decisions: '.' }), /is outside/);
  t.match(faultOf(t, { personal: 'link' }, { link: '../outside/x.txt' }), /through a link/);
  t.match(faultOf(t, { personal: 'link' }, { link: '../outside/new.txt' }), /broken link/);
  t.match(faultOf(t, { personal: 'b/in/x.txt' }, { a: '../outside', b: 'a/..' }), /through a link/);
  t.match(faultOf(t, { personal: '.git/config' }), /inside \.git/);
  t.equal(faultOf(t, { personal: 'link/y.txt', corpus: '../outside' }, { link: 'in' }), undefined);

  for (const [link, target] of [
    ['triage-record', '../outside'],
    ['.gitattributes', '../outside/x.txt'],
    ['triage-accepted.dic', '../outside/x.txt'],
  ]) {
    const folder = folderWith(t, { 'repo/lexmill.json': '{"dictionary": "en"}', 'outside/x.txt': '' });
    symlinkSync(target, join(folder, 'repo', link));
    t.match(lexmill(['triage', '--apply', 'sheet.csv'], { cwd: join(folder, 'repo') }), {
      status: 2,
      stderr: /through a link/,
    });
  }
});

t.test('triage in a subfolder keeps its lists beside the decisions', async (t) => {
  const folder = folderWith(t, {
    ...FILES,
    'docs/sheet.csv': 'lemma,entries,decision\nblarf,blarf/S,accept\n',
  });
  const cwd = join(folder, 'docs');
  t.match(run('triage --apply sheet.csv', { cwd }), { status: 0 });
  t.match(readFileSync(join(folder, 'lexicon/triage-accepted.dic'), 'utf8'), /blarf/);
  t.equal(run('check --words', { cwd, input: 'blarfs\nblarg\n' }).stdout, 'blarg\n');
});

t.test("the language server uses each document's project, and sees it change", async (t) => {
  const folder = folderWith(t, {
    ...FILES,
    'inner/lexmill.json': '{"dictionary": "en", "personal": "p.txt"}',
  });
  const client = new LspClient([process.execPath, BIN, 'lsp'], folder);
  t.teardown(() => client.close());
  await client.initialize();
  const starts = (diagnostics) => diagnostics.map(({ range }) => range.start.character);
  const open = async (name) => {
    Object.assign(client, { uri: name.includes(':') ? name : pathToFileURL(join(folder, name)).href });
    return starts(await client.open('plaintext', 'zorble quuxle teh'));
  };
  t.same(await open('docs/a.txt'), [14]);
  t.same(await open('untitled:1'), [14]);
  t.same(await open('CHANGELOG.md'), []);
  t.same(await open('inner/a.txt'), [0, 7, 14]);

  const at = { line: 0, character: 0 };
  const range = { start: at, end: at };
  writeFileSync(
    join(folder, 'inner/lexmill.json'),
    '{"dictionary": "en+../lexicon/terms.txt", "personal": "p.txt"}',
  );
  t.same(starts(await client.edit(range, '')), [7, 14]);
  const word = { line: 0, character: 8 };
  const actions = await client.ask('textDocument/codeAction', {
    range: { start: word, end: word },
    context: { diagnostics: [] },
  });
  await client.connection.sendRequest(
    'workspace/executeCommand',
    actions.find(({ title }) => /^Add/.test(title)).command,
  );
  t.equal(readFileSync(join(folder, 'inner/p.txt'), 'utf8'), 'quuxle\n');
  t.notOk(existsSync(join(folder, 'p.txt')));
});
