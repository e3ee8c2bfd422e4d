import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { startProcess, startRedis } from '../../../test-support/processes.js';
import { needs, referencePath } from '../../../test-support/reference.js';

/** Rejects every word but two, and always suggests the same. */
const PEER = `console.log('@(#) a test peer');
require('readline').createInterface({ input: process.stdin }).on('line', (line) =>
  console.log(/^.(blorp|zag)$/.test(line) ? '*\\n' : '& x 2 0: blorp, quux\\n'));`;

const cwd = folderWith(t, {
  'words.txt': 'blorp\nblorm\nquux\n',
  'pairs.tsv': 'blorpp\tblorp\t2\nquuxx\tquux\nzag\tzig\n',
  'counts.txt': 'blorm 900\nblorp 2\n',
  'counts.csv': 'Word counts\nrank,count,word\n1,"1,900",blorp\n2,20,blorm\n',
  'broken.txt': 'blorm 900\nblorp many\n',
  'corpus.txt': `${'We recieve the letter from Zdravko today. '.repeat(3)} We receive teh letter.`,
  'peer.cjs': PEER,
});
const run = (...args) => lexmill(args, { cwd });
const EVAL = ['eval', 'pairs.tsv', '-d', 'words.txt', '-f', 'json'];

t.test('suggest', async (t) => {
  const first = (file) => run('suggest', '-d', 'words.txt', '--frequencies', file, '-n1', 'blorz');
  t.equal(first('counts.txt').stdout, 'blorz\tblorm\n');
  t.equal(first('counts.csv').stdout, 'blorz\tblorp\n');
  t.match(first('broken.txt'), { status: 2, stderr: /broken.txt:2: / });
  t.equal(
    lexmill(['suggest', '-d', 'words.txt'], { cwd, input: 'quux\r\n\r\nQuuxx\r\n' }).stdout,
    'quux\nQuuxx\tQuux\n',
  );
  t.match(
    run('suggest', '-d', 'en', '--order', 'hunspell', '--explain', 'wrold').stdout,
    /^wrold\tworld \(swap\)/,
  );
  t.match(run('suggest', '-d', 'words.txt', '--order', 'hunspell', 'x'), {
    status: 2,
    stderr: /needs one .aff/,
  });
});

t.test('eval weighs pairs, compares checkers and gates on the first', async (t) => {
  const { status, stdout } = run(...EVAL, '-d', `pipe:"${process.execPath}" peer.cjs`, '--min-first', '75');
  const [ours, peer] = JSON.parse(stdout);
  t.equal(status, 0);
  t.has(ours, { pairs: 3, missed: 0, rejected: 0.25, first: 0.75, top5: 0.75, any: 0.75, mrr: 0.75 });
  t.has(peer, { missed: 0.25, rejected: 0.5, first: 0.5, top5: 0.75, mrr: 0.625 });
  t.same([peer.better, peer.worse], [[], [{ wrong: 'quuxx', right: ['quux'], from: 1, to: 2 }]]);
  t.same(peer.byEdit[0], { edit: 'extra letter', pairs: 2, first: 0.666667, top5: 1 });
  t.match(run(...EVAL, '--min-top5', '0.76'), {
    status: 1,
    stderr: /75.00%, below the 76.00% of --min-top5/,
  });
  t.has(JSON.parse(run(...EVAL, '--reachable').stdout)[0], { pairs: 2, first: 1 });
});

t.test('eval gives the same scores through a queue', needs('redis-server'), async (t) => {
  const { url } = await startRedis(t);
  startProcess(t, ['worker', '--queue', url, '--root', '.'], { cwd });
  const args = [...EVAL, '--frequencies', 'counts.txt', '--order', 'ranked,uncounted'];
  const untimed = ({ stdout }) => JSON.parse(stdout).map((scores) => ({ ...scores, msPerWord: 0 }));
  t.same(untimed(await startProcess(t, [...args, '--queue', url], { cwd }).ended), untimed(run(...args)));
});

t.test('misspellings ranks errors, sets names apart and totals the kinds', async (t) => {
  const misspellings = (...args) => run('misspellings', '-d', 'en', 'corpus.txt', ...args);
  const { stdout, stderr } = misspellings();
  t.same(
    stdout
      .trim()
      .split('\n')
      .map((line) => line.split('\t').slice(0, 3).join(' ')),
    ['word count suggestion', 'Zdravko 3 ', 'recieve 3 receive', 'teh 1 the'],
  );
  t.match(stderr, /swapped letters: \d/);
  t.match(
    misspellings('-f', 'table').stdout,
    /^Misspellings\n[^]*teh[^]*Names and missing[^]*Zdravko[^]*Kinds of error/,
  );
  t.match(JSON.parse(misspellings('-f', 'json', '--only', 'errors', '--top', '1').stdout), {
    length: 1,
    0: { word: 'recieve' },
  });
  misspellings('-o', 'report.html');
  t.match(readFileSync(join(cwd, 'report.html'), 'utf8'), 'Kinds of error, by occurrences');
});

t.test("misspellings quotes the lexicon's note", needs(), async (t) => {
  const { stdout } = lexmill(['misspellings', '-d', referencePath('he/hspell'), '-f', 'json'], {
    input: 'זה מצויין',
  });
  t.match(JSON.parse(stdout), [{ suggestion: 'מצוין', kind: 'extra yod', note: /כתיב/ }]);
});

t.test('accuracy on the held-out halves', needs(), async (t) => {
  for (const [language, first, top5] of [
    ['he', 86, 97],
    ['en', 91, 95],
  ]) {
    const files = [
      referencePath(`${language}/misspellings.tsv`),
      '--frequencies',
      referencePath(`${language}/frequencies.txt`),
    ];
    const { status, stderr } = run(
      'eval',
      ...files,
      '-d',
      language,
      '--half',
      'held-out',
      '--min-first',
      `${first}`,
      '--min-top5',
      `${top5}`,
    );
    t.equal(status, 0, stderr.trim());
  }
});

t.test('word lists named for two languages are ranked by the first', async (t) => {
  const cwd = folderWith(t, { 'en.txt': 'which\nwitch\n', 'cy.txt': 'cath\n' });
  t.match(
    lexmill(['suggest', '-d', 'en.txt+cy.txt', '--explain', 'wich'], { cwd }).stdout,
    'which (silent letter',
  );
});
