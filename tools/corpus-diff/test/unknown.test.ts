import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { madeUpLines } from '../../../test-support/corpus.js';
import { BIN, folderWith, lexmill, ROOT } from '../../../test-support/lexmill.js';
import { needs, referencePath } from '../../../test-support/reference.js';

const CHECKER = `
  import { createInterface } from 'node:readline';
  const fault = process.argv[2];
  console.log('@(#) International Ispell Version 3.1.20 (but really a test)');
  for await (const line of createInterface({ input: process.stdin })) {
    if (line === '^dog' && fault === 'hang') await new Promise((resolve) => setTimeout(resolve, 60_000));
    if (line === '^dog' && fault) process.exit(Number(fault));
    console.log(line.includes('t') ? '*\\n' : \`& \${line.slice(1)} 1 1: cat\\n\`);
  }`;
const cwd = folderWith(t, {
  'corpus.txt': 'The cat, the dog and the constructor: zebra zebra ant',
  'small.txt': 'the\ncat\nand\n',
  'pets.txt': 'the\r\ndog 12\r\n',
  'checker.mjs': CHECKER,
  'many.txt': madeUpLines(5000).join('\n'),
});
const run = (line, options) => lexmill(Array.isArray(line) ? line : line.split(' '), { cwd, ...options });
const pipe = (fault = '') => `pipe:"${process.execPath}" checker.mjs ${fault}`;

t.test('unknown ranks by count, then by code point', async (t) => {
  const { stdout, stderr, status } = run('unknown -d small.txt corpus.txt');
  t.equal(status, 0);
  t.strictSame(stdout.split('\n'), [
    'word\tcount\trank\tshare\tcoverage',
    'zebra\t2\t1\t0.2\t0.7',
    'ant\t1\t2\t0.1\t0.8',
    'constructor\t1\t3\t0.1\t0.9',
    'dog\t1\t4\t0.1\t1',
    '',
  ]);
  t.match(stderr, /10 words, 8 distinct; small.txt recognises 50.00%/);
});

t.test('cuts, unions, standard input and formats', async (t) => {
  const input = readFileSync(join(cwd, 'corpus.txt'));
  const rows = JSON.parse(run('unknown -d small.txt+pets.txt -f json --top 3', { input }).stdout);
  t.strictSame(
    rows.map(({ word }) => word),
    ['zebra', 'ant', 'constructor'],
  );
  run('unknown -d small.txt corpus.txt --min-count 2 -o out.csv');
  t.equal(
    readFileSync(join(cwd, 'out.csv'), 'utf8'),
    '\ufeffword,count,rank,share,coverage\r\nzebra,2,1,0.2,0.7\r\n',
  );
});

t.test('the sample gives its new words, and no prefix or numeral', async (t) => {
  const { stdout } = run(['unknown', join(ROOT, 'datasets/he/sample.txt')]);
  t.match(stdout, /^ווטסאפ\t2\t/m);
  t.notMatch(stdout, /^(?:ב|תשע"ח|מנכ"ל|library)\t/m);
});

t.test('a failure is one line and status 2, and leaves an earlier output alone', async (t) => {
  writeFileSync(join(cwd, 'kept.tsv'), 'earlier');
  const before = readdirSync(cwd);
  const failures = {
    'unknown -d small.txt corpus.txt absent.txt -o kept.tsv': 'absent.txt: no such file',
    'unknown -d xx_XX corpus.txt -o kept.tsv': 'no dictionary "xx_XX"',
    'unknown -d small.txt corpus.txt -o absent/out.tsv': 'absent/out.tsv: no such file',
    'unknown corpus.txt --top many': 'Give a whole number',
    'unknown corpus.txt --encoding klingon': 'unknown encoding',
    'diff -d small.txt corpus.txt': 'two or more',
    'merge corpus.txt -o kept.tsv': 'corpus.txt: is not a counts file',
  };
  for (const [line, message] of Object.entries(failures)) {
    t.match(run(line), { status: 2, stdout: /^$/, stderr: new RegExp(`^lexmill: .*${message}.*\n$`) }, line);
  }
  t.equal(readFileSync(join(cwd, 'kept.tsv'), 'utf8'), 'earlier');
  t.strictSame(readdirSync(cwd), before);
});

t.test('a reader that stops early ends the run quietly', async (t) => {
  const line = '{ "$0" "$1" unknown -q many.txt; echo "status $?" >&2; } | head -1';
  t.equal(
    spawnSync('sh', ['-c', line, process.execPath, BIN], { cwd, encoding: 'utf8' }).stderr.replace(
      /.*recognises only.*\n/,
      '',
    ),
    'status 0\n',
  );
});

t.test('a full disk is a clear error', needs('/dev/full'), async (t) => {
  t.match(run('unknown many.txt -o /dev/full'), { status: 2, stderr: /the disk is full/ });
});

t.test('merged shards stand in for the corpus', async (t) => {
  for (const index of [1, 2]) run(`count many.txt --shard ${index}/2 -o ${index}.counts`);
  t.equal(run('merge 2.counts 1.counts -o all.counts').status, 0);
  t.ok(run('unknown all.counts').stdout === run('unknown many.txt').stdout);
});

t.test('diff lists disagreements, totals them and gates', async (t) => {
  const { stdout, stderr, status } = run(
    'diff -d small.txt -d pets.txt corpus.txt --fail-above 3 --totals t.json',
  );
  t.equal(
    stdout,
    'word\tcount\tsmall.txt\tpets.txt\nand\t1\taccept\treject\ncat\t1\taccept\treject\ndog\t1\treject\taccept\n',
  );
  t.match(stderr, /small.txt \[[\da-f]{16}\] accepts/);
  t.equal(status, 0);
  t.strictSame(JSON.parse(readFileSync(join(cwd, 't.json'), 'utf8')).directions, [
    { accepts: 'small.txt', rejects: 'pets.txt', distinct: 2, occurrences: 2 },
    { accepts: 'pets.txt', rejects: 'small.txt', distinct: 1, occurrences: 1 },
  ]);
  t.equal(run('diff -d small.txt -d pets.txt corpus.txt --fail-above 35%').status, 1);
  t.equal(run('diff -d small.txt -d pets.txt corpus.txt --fail-above 35% --fail-by occurrences').status, 0);
});

t.test('a checker that crashes, stops short or hangs is an error', async (t) => {
  const diff = (spec, ...more) => run(['diff', '-d', 'small.txt', '-d', spec, 'corpus.txt', ...more]);
  t.match(diff(pipe()).stdout, /^constructor\t1\treject\taccept$/m);
  t.match(diff(pipe(3)), { status: 2, stdout: /^$/, stderr: /ended with status 3/ });
  t.match(diff(pipe(0)), { status: 2, stdout: /^$/, stderr: /gave \d answers for 8 words/ });
  t.match(diff(pipe('hang'), '--timeout', '2'), { status: 2, stdout: /^$/, stderr: /no answer for 2 s/ });
  t.match(diff('pipe:cat'), { status: 2, stderr: /no ispell banner/ });
});

t.test('Hspell answers through the pipe', needs('hspell'), async (t) => {
  const { stdout } = run(['unknown', '-d', 'pipe:hspell -a'], { input: 'הכלב אכל עוגע' });
  t.match(stdout, /^word.*\nעוגע\t1\t.*\n$/);
});

t.test('each reference corpus is read with no option', needs(), async (t) => {
  for (const name of readdirSync(referencePath('he/corpus'))) {
    const { stderr, stdout } = run([
      'unknown',
      referencePath(`he/corpus/${name}`),
      '--top',
      '200',
      '-f',
      'json',
    ]);
    t.match(stderr, /he recognises 9[4-8]\./, name);
    t.strictSame(
      JSON.parse(stdout).filter(({ word }) => !/^[א-ת][א-ת'"]*[א-ת']$/.test(word)),
      [],
      name,
    );
  }
});

t.test('TSV has the rows that JSON has', async (t) => {
  const rows = JSON.parse(run('unknown many.txt -f json').stdout).map((row) => Object.values(row).join('\t'));
  t.ok(rows.length > 1000);
  t.strictSame(run('unknown many.txt').stdout.split('\n').slice(1, -1), rows);
});
