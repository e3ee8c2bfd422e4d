// release-1/ holds what commit 1f30532 offered and stored, and release-2/ what 97f96bd added. They are never changed.
import { Hunspell } from 'lexmill/hunspell';
import { createCorrector, UnionSpeller } from 'lexmill/speller';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { folderWith, lexmill, ROOT } from '../test-support/lexmill.js';
import { commandFacts, declarationFacts, exportFacts } from '../test-support/public-surface.js';

const cwd = fileURLToPath(new URL('release-1', import.meta.url));
const missing = (wanted, facts) => {
  const present = new Set(facts);
  return wanted.filter((fact) => !present.has(fact));
};
const printed = (args, input = '') => {
  const { status, stdout, stderr } = lexmill(args, { cwd, input });
  if (status > 1) throw new Error(stderr);
  return stdout;
};
const rows = (args, input = '') =>
  printed([...args, '--format', 'jsonl'], input)
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

for (const release of ['release-1', 'release-2']) {
  const released = JSON.parse(readFileSync(new URL(`${release}/surface.json`, import.meta.url), 'utf8'));

  t.test(`${release}: every released export is still there`, async (t) => {
    t.same(missing(released.exports, await exportFacts(ROOT, released.subpaths)), []);
    t.ok(import.meta.resolve('lexmill/datasets/he/sample.txt').endsWith('/datasets/he/sample.txt'));
  });

  t.test(`${release}: the declarations offer all that they did, and demand no more`, async (t) => {
    const { offers, demands } = declarationFacts(ROOT, released.subpaths);
    t.same(missing(released.offers, offers), []);
    const paths = new Set(released.offers);
    const onReleasedPaths = demands.filter((demand) => paths.has(demand.split('\t')[0]));
    t.same(missing(onReleasedPaths, released.demands), []);
  });

  t.test(`${release}: every released command, flag and choice is still there`, async (t) => {
    const commands = [...new Set(released.commands.map((fact) => fact.split(' ')[0]))];
    t.same(missing(released.commands, commandFacts(ROOT, commands)), []);
  });
}

t.test('a speller with only an alphabet and a check is still a speller', async (t) => {
  const own = { alphabet: 'abcdlort', check: (word) => word === 'cobalt' };
  t.equal(createCorrector(own).suggest('cobolt')[0], 'cobalt');
  t.equal(createCorrector(new UnionSpeller([own])).suggest('cobolt')[0], 'cobalt');
});

t.test('a counts file opens', async (t) => {
  t.same(
    rows(['unknown', '-d', 'en', 'corpus.counts']).map(({ word, count }) => `${word} ${count}`),
    ['blorf 2', 'zorblat 2', 'quuxly 1', 'recieve 1'],
  );
});

t.test('each kind of .lxm file opens', async (t) => {
  for (const file of ['lexicon.lxm', 'packed.lxm'])
    t.equal(printed(['check', '--words', '-d', file], 'והבלוגרים\nכלב\n'), 'כלב\n');
  t.match(rows(['analyze', '-d', 'lexicon.lxm', 'בלוגרים']), [{ lemma: 'בלוגר' }]);
  t.equal(printed(['check', '--words', '-d', 'union.lxm'], 'zorblat\nwugs\nab\nba\n'), 'ba\n');
});

t.test('a compiled Hunspell dictionary opens', async (t) => {
  const dictionary = new Hunspell(new Uint8Array(readFileSync(join(cwd, 'hunspell.compiled'))));
  t.same([...dictionary.words()], ['wug', 'wugs']);
  t.same([dictionary.check('Wugs'), dictionary.check('wugz')], [true, false]);
});

t.test("triage's rejections are obeyed", async (t) => {
  const folder = folderWith(t, { 'text.txt': 'a blorf and a zorblat recieve it\n' });
  const rejected = join(folder, 'triage-rejected.tsv');
  copyFileSync(join(cwd, 'triage-rejected.tsv'), rejected);
  const found = rows(['triage', '-d', 'en', join(folder, 'text.txt'), '--rejected', rejected]);
  t.same(
    found.flatMap(({ forms }) => forms),
    ['zorblat'],
  );
});

t.test('a personal dictionary opens', async (t) => {
  const found = rows(['check', '-d', 'en', '-p', 'personal.txt'], 'a zorblat and a blorf\n');
  t.same(
    found.map(({ text }) => text),
    ['blorf'],
  );
});

t.test('an error model opens', async (t) => {
  t.match(printed(['suggest', '-d', 'eu', '--error-model', 'errors.model', 'hizkunza']), /^\S+\thizkuntza/);
});

t.test('rule files open', async (t) => {
  t.match(rows(['proof', '--rule-set', 'rules'], 'Gwelais y cath.\n'), [
    { rule: 'article-feminine', suggestions: ['gath'] },
  ]);
});

t.test('a prefix grammar opens', async (t) => {
  t.equal(rows(['prefixes', '--grammar', 'prefixes.grammar']).length, 242);
});

t.test('Welsh headwords open', async (t) => {
  const forms = rows(['inflect', '-l', 'cy', 'headwords.txt']).map(({ form }) => form);
  t.same(missing(['blorffiau', 'sorbiodd'], forms), []);
});

const second = (args, input = '') =>
  lexmill(args, { cwd: fileURLToPath(new URL('release-2', import.meta.url)), input });
const secondRows = (args) =>
  second([...args, '--format', 'jsonl'])
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));

t.test('counts with evidence open, and a project and its record are obeyed', async (t) => {
  t.match(secondRows(['misspellings', 'corpus.counts']), [
    { word: 'blorf', documents: 1, example: /did recieve a \[blorf\]/, source: 'text.txt:7' },
    { word: 'recieve', suggestion: 'receive', probability: 1, reason: /lexmill/ },
  ]);
  t.same(
    secondRows(['check', 'text.txt']).map(({ text }) => text),
    ['recieve', 'blorf'],
  );
});

t.test('a learnt model opens', async (t) => {
  const first = (...args) => second(['suggest', '-d', 'en', ...args, 'pesr']).stdout.split('\t')[1];
  t.same([first('--model', 'text.lm') === 'pear', first() === 'pear'], [true, false]);
});

t.test('a baseline excuses its findings', async (t) => {
  const statusOf = (...args) => second(['lint', '-d', './wug', ...args]).status;
  t.same([statusOf(), statusOf('--baseline', 'lint-baseline.txt')], [1, 0]);
});
