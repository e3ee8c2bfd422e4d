// release-1/ holds what commit 1f30532 offered and stored. Its files are never changed.
import { Hunspell } from 'lexmill/hunspell';
import { createCorrector, UnionSpeller } from 'lexmill/speller';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import t from 'tap';
import { folderWith, lexmill, ROOT } from '../test-support/lexmill.js';
import { commandFacts, declarationFacts, exportFacts } from '../test-support/public-surface.js';

const cwd = fileURLToPath(new URL('release-1', import.meta.url));
const released = JSON.parse(readFileSync(join(cwd, 'surface.json'), 'utf8'));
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

t.test('every released export is still there', async (t) => {
  t.same(missing(released.exports, await exportFacts(ROOT, released.subpaths)), []);
  t.ok(import.meta.resolve('lexmill/datasets/he/sample.txt').endsWith('/datasets/he/sample.txt'));
});

t.test('the declarations offer all that they did, and demand no more', async (t) => {
  const { offers, demands } = declarationFacts(ROOT, released.subpaths);
  t.same(missing(released.offers, offers), []);
  const paths = new Set(released.offers);
  const onReleasedPaths = demands.filter((demand) => paths.has(demand.split('\t')[0]));
  t.same(missing(onReleasedPaths, released.demands), []);
});

t.test('every released command, flag and choice is still there', async (t) => {
  const commands = [...new Set(released.commands.map((fact) => fact.split(' ')[0]))];
  t.same(missing(released.commands, commandFacts(ROOT, commands)), []);
});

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
