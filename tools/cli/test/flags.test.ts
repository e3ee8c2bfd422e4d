// What the flags do that no feature's own tests cover, and a check that every flag is in some test.
import { strToU8, unzipSync, zipSync } from 'fflate';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { globSync } from 'tinyglobby';
import { folderWith, lexmill, ROOT } from '../../../test-support/lexmill.js';
import { commandFacts } from '../../../test-support/public-surface.js';

const paragraph = `<w:p><w:r><w:t>${'word '.repeat(300_000)}</w:t></w:r></w:p>`;
const cwd = folderWith(t, {
  'words.txt': 'cat\ncats\ncot\ncots\ndog\ndogs\nParis\n',
  'text.txt': 'cat zorblat zorblat\nzorblat quuxle\n',
  'other.txt': 'zorblat\n',
  'verb.dat': 'שמר פ,קל_אפעול+\n',
  'pairs.tsv': 'wrong\tright\ttimes\nparris\tparis\t3\ndgo\tdog\t1\n',
  'one-way.att': '0\t1\ta\tb\n1\n',
  'tagged.att': '0\t1\ta\ta\n1\t2\t+N\t@0@\n2\n2\t3\t+X\tx\n3\n3\t4\t+Y\ty\n4\n',
  'broken.jsonl': '{"text": "cat zorblat"}\n{"text": \n{"text": "cat"}\n',
  'page.txt': 'cat <zorblat> dog\n',
  'repeats.txt.gz': Buffer.concat(Array(260).fill(gzipSync('\n'.repeat(1 << 20)))),
  'large.docx': zipSync({
    'word/document.xml': strToU8(`<w:document><w:body>${paragraph}</w:body></w:document>`),
  }),
  'licence.txt': 'Free to all.\n',
});
const run = (line, input = '') => lexmill(typeof line === 'string' ? line.split(' ') : line, { cwd, input });
const out = (line, input = '') => run(line, input).stdout;
const rows = (line, input = '') =>
  out(`${line} --format jsonl`, input)
    .split('\n')
    .filter(Boolean)
    .map((row) => JSON.parse(row));
const written = (name) => readFileSync(join(cwd, name), 'utf8');

t.test('every long flag is in a test', async (t) => {
  const tests = globSync('{test,{libs,tools}/*/test}/**/*.test.ts', { cwd: ROOT });
  const text = tests.map((file) => readFileSync(join(ROOT, file), 'utf8')).join('\n');
  const used = new Set(text.match(/--[a-z][\w-]*/g));
  const flags = new Set(commandFacts(ROOT).map((fact) => fact.split(' ')[1]));
  t.same(
    [...flags].filter((flag) => flag.startsWith('--') && !used.has(flag)),
    [],
  );
});

t.test('opening a dictionary', async (t) => {
  t.equal(out('check --words --dictionary verb.dat --object-suffixes', 'שמרתיו\n'), '');
  t.equal(out('check --words --dictionary verb.dat --no-object-suffixes', 'שמרתיו\n'), 'שמרתיו\n');
  t.equal(out('check --words -d one-way.att --side input', 'a\nb\n'), 'b\n');
  t.equal(out('check --words -d one-way.att --side output', 'a\nb\n'), 'a\n');
});

t.test('reading a corpus', async (t) => {
  t.match(run('unknown -d words.txt text.txt --quiet --output out.tsv'), { stdout: /^$/, stderr: /^$/ });
  t.match(written('out.tsv'), /\nzorblat\t3/);
  t.same(rows('unknown -d words.txt page.txt --input-format html'), []);
  t.match(rows('unknown -d words.txt --language cy', 'cat-zorblat\n'), [{ word: 'cat-zorblat' }]);
  t.equal(run('unknown -d words.txt broken.jsonl').status, 2);
  t.match(run('unknown -d words.txt broken.jsonl --skip-bad'), { status: 0, stderr: /skipped 1 broken/ });
  t.match(run('unknown -d words.txt repeats.txt.gz --max-ratio 10'), { status: 2, stderr: /over 10 times/ });
  t.match(run('unknown -d words.txt text.txt --resume --work-dir other.txt'), {
    status: 2,
    stderr: /other\.txt/,
  });
});

t.test('checking', async (t) => {
  t.match(rows('check -d words.txt --personal other.txt text.txt'), [{ text: 'quuxle' }]);
  t.equal(rows('check -d words.txt --suggestions 1', 'cut\n')[0].suggestions.length, 1);
  t.match(run('check -d words.txt large.docx --max-unpacked 1'), { status: 2, stderr: /large\.docx/ });
  t.equal(rows('proof', 'Mae zzxqy yma.\n').length, 1);
  t.same(rows('proof --no-spelling', 'Mae zzxqy yma.\n'), []);
  t.match(out('rules --list'), /article-feminine/);
});

t.test('suggesting', async (t) => {
  t.equal(out('suggest -d words.txt cat'), 'cat\n');
  t.match(out('suggest -d words.txt cat --always --limit 1'), /^cat\tc\w+\n$/);
  const nearest = (flags) =>
    rows(`misspellings -d en${flags}`, 'it was nesaserally so\n').flatMap((row) => [
      row.suggestion,
      ...row.alternatives,
    ]);
  t.notOk(nearest('').includes('necessarily'));
  t.ok(nearest(' --thorough').includes('necessarily'));
});

t.test('scoring', async (t) => {
  const first = (flags) => rows(`eval pairs.tsv -d words.txt ${flags}`)[0].first;
  t.same([first('--jobs 1'), first('--ignore-case'), first('--weight times')], [0.5, 1, 0.25]);
  const table = (changes) => out(`eval pairs.tsv -d words.txt -d other.txt -f table --changes ${changes}`);
  t.match(table(1), /worse than/);
  t.notMatch(table(0), /worse than/);
});

t.test('inflecting', async (t) => {
  const forms = (entry, ...flags) => out(['inflect', '--entry', entry, '-f', 'hif', ...flags]);
  t.match(forms('חOכמה ע', '--standard', '2017'), /^חוכמה /);
  t.match(forms('חOכמה ע', '--standard', '1993'), /^חכמה /);
  t.match(forms('שמר פ,קל_אפעול'), /שמירה/);
  t.notMatch(forms('שמר פ,קל_אפעול', '--no-verbal-nouns'), /שמירה/);
  t.match(out('prefixes --derivations'), /^prefix\tprovides\tderivation/);
});

t.test('compressing', async (t) => {
  run('compress words.txt -o a -l en_US --myspell --notice licence.txt --xpi --extension-version 2.5');
  t.match(written('a.aff'), /# Free to all\.[^]*SET ISO8859-1/);
  const { 'manifest.json': manifest } = unzipSync(readFileSync(join(cwd, 'a.xpi')));
  t.equal(JSON.parse(Buffer.from(manifest).toString()).version, '2.5');
  run('compress tagged.att -o b --max-suffixes 1');
  t.equal(out('check --words -d ./b', 'a\nax\naxy\n'), 'axy\n');
});

t.test('triage', async (t) => {
  const counted = (flags) =>
    rows(`triage -d words.txt text.txt ${flags}`).map(({ lemma, documents }) => `${lemma} ${documents}`);
  t.same(counted('--max-words 1 --document record'), ['zorblat 2']);
  t.same(counted('--max-words 1 --document file'), ['zorblat 1']);
  t.same(counted('--accepted other.txt'), ['quuxle 1']);
  t.match(run('triage -d words.txt text.txt --port 8000'), { status: 2, stderr: /--port needs --serve/ });
  t.notOk(existsSync(join(cwd, 'triage-rejected.tsv')));
});
