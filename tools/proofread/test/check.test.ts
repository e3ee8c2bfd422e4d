import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import t from 'tap';
import { BIN, folderWith, lexmill } from '../../../test-support/lexmill.js';

const WORDS = "receive\nthe\nword\ndoesn't\ncafé\nשלום\nעולם\n";

function setUp(t, files = {}) {
  const cwd = folderWith(t, { 'words.txt': WORDS, ...files });
  return {
    cwd,
    check: (args, input?) => lexmill(['check', '-d', 'words.txt', ...args], { cwd, input }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
  };
}

t.test('findings have a place and corrections, whatever the encoding', async (t) => {
  const text = 'the word\r\n😀 שלומ recieve\r\n';
  const { check } = setUp(t, {
    'in/a.txt': text,
    'in/b.txt': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'in/c.txt.gz': gzipSync(text),
    'in/d.txt': Buffer.from('the word\r\n- \xf9\xec\xe5\xee recieve\r\n', 'latin1'),
    'in/picture.png': Buffer.from([0x89, 0, 1, 2, 3, 4, 0, 0, 0]),
  });
  const { status, stdout, stderr } = check(['in']);
  const expected = ['a.txt', 'b.txt', 'c.txt.gz', 'd.txt'].map(
    (name) => `in/${name}:2:3: שלומ → שלום\nin/${name}:2:8: recieve → receive\n`,
  );
  t.same([status, stdout], [1, expected.join('')]);
  t.match(stderr, /picture.png: skipped.*\n.*d.txt: read as windows-1255.*\n8 findings in 4 files/);
  t.same(check(['-q'], 'The word, ב-1948.'), { status: 0, stdout: '', stderr: '' });
});

t.test('markup is skipped, and jsonl has every field', async (t) => {
  const { check } = setUp(t, { 'a.md': '`zzz` *recieve* Qqq', 'mine.txt': 'qqq\n' });
  t.has(JSON.parse(check(['a.md', '-f', 'jsonl', '-p', 'mine.txt']).stdout), {
    file: 'a.md',
    line: 1,
    column: 8,
    text: 'recieve',
    kind: 'spelling',
    suggestions: ['receive'],
  });
});

t.test("a lexicon's notes are given, and its cautions on request", async (t) => {
  const cwd = folderWith(t, {
    'lexicon/wolig.dat': 'כלב ע\n',
    'lexicon/spellinghints': '+a note\nקלב\n',
    'lexicon/likelyerrors': '# a caution\nכלבי\n',
  });
  const check = (...flags) =>
    lexmill(['check', '-d', 'lexicon', '-n', '0', ...flags], { cwd, input: 'כלבי קלב' });
  t.equal(check().stdout, '-:1:6: קלב (a note)\n');
  t.equal(check('--cautions').stdout, '-:1:1: כלבי (a caution)\n-:1:6: קלב (a note)\n');
});

t.test('places and corrections hold across the blocks of a large file', async (t) => {
  const text = `${'the word\n'.repeat(130_000)}${'the word '.repeat(240_000)}recieve café\nrecieve`;
  const { check, cwd } = setUp(t, { 'a.txt': Buffer.from(text, 'latin1') });
  t.equal(
    check(['a.txt', '--fix', '-o', 'b.txt']).stdout,
    'a.txt:130001:2160001: recieve → receive [fixed]\na.txt:130002:1: recieve → receive [fixed]\n',
  );
  t.ok(readFileSync(join(cwd, 'b.txt'), 'latin1') === text.replaceAll('recieve', 'receive'));
});

t.test('--fix', async (t) => {
  const source = 'Rec**ie**ve `recieve` dosen’t\n';
  const fixed = 'Rec**ei**ve `recieve` doesn’t\n';
  const { check, read, cwd } = setUp(t, { 'a.md': source, 'clean.md': 'the' });
  t.equal(check(['a.md', '--fix', '-o', 'b.md']).status, 0);
  t.same([read('a.md'), read('b.md')], [source, fixed]);
  t.has(check(['--fix'], 'recieve qqqqqqqq'), { status: 1, stdout: 'receive qqqqqqqq' });

  t.equal(check(['--fix', '--min-confidence', '0'], 'עֹלָם עולמ').stdout, 'עֹלָם עולם');

  symlinkSync('a.md', join(cwd, 'link.md'));
  t.match(check(['a.md', '--fix', '-o', 'link.md']), { status: 2, stderr: /is also an input.*--in-place/ });
  t.match(check(['a.md', '--fix']), { status: 2, stderr: /needs -o/ });
  t.match(check(['a.md', '--fix', '-o', 'b.docx']), { status: 2, stderr: /same extension/ });
  t.same([read('a.md'), existsSync(join(cwd, 'b.docx'))], [source, false]);

  const before = statSync(join(cwd, 'clean.md')).ino;
  check(['a.md', 'clean.md', '--fix', '--in-place']);
  t.same([read('a.md'), statSync(join(cwd, 'clean.md')).ino], [fixed, before]);
});

t.test('bad input is named, and an earlier report survives', async (t) => {
  const { check, read } = setUp(t, {
    'a.txt': 'recieve',
    'bad.docx': 'PK\x03\x04',
    'cut.gz': gzipSync('the word '.repeat(99)).subarray(0, 20),
    'report.tsv': 'earlier',
  });
  const { status, stdout, stderr } = check(['bad.docx', 'cut.gz', 'a.txt']);
  t.same([status, stdout], [2, 'a.txt:1:1: recieve → receive\n']);
  t.match(stderr, /^lexmill: bad.docx: is damaged.*\nlexmill: cut.gz: .*truncated.*\n$/);
  check(['a.txt', 'bad.docx', '-o', 'report.tsv']);
  t.equal(read('report.tsv'), 'earlier');
});

t.test('--words gives the verdict of the dictionary, a line at a time', async (t) => {
  const { check, cwd } = setUp(t);
  t.has(check(['--words'], 'the\r\n\r\nthe word\r\nב\r\n__proto__'), {
    status: 1,
    stdout: 'the word\nב\n__proto__\n',
  });
  t.has(check(['--words'], Buffer.from('\ufeffשלום\nשלומ\n', 'utf16le')), { stdout: 'שלומ\n' });
  const child = spawn(process.execPath, [BIN, 'check', '--words', '-d', 'words.txt'], { cwd });
  child.stdin.write('the\nteh\n');
  t.equal(String(await once(child.stdout, 'data')), 'teh\n', 'before the input ends');
  child.stdin.end();
  await once(child, 'close');
});
