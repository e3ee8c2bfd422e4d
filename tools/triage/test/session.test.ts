import { correctionsIn, readDecisions } from '@lexmill/survey/decisions';
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { needs } from '../../../test-support/reference.js';
import { correctLike } from '../src/corrections.js';
import { triage } from '../src/triage.js';
import { AFF, DIC, optionsIn, sit } from './sitting.js';

const CORPUS =
  'the cats walked and the Blorp\nglimfed and unglimfing and glimfs\nthe zorby and the zorbies and Quux\n';
const FILES = { 'x.aff': AFF, 'x.dic': DIC, 'corpus.txt': CORPUS };
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

async function reported(folder) {
  const rows = [];
  for await (const row of (await triage(join(folder, 'corpus.txt'), optionsIn(folder))).rows) rows.push(row);
  return rows;
}

t.test('a decision has its author, date and note, and a later sitting can undo it', async (t) => {
  const folder = folderWith(t, FILES);
  const first = await sit(t, folder);
  const { known } = (await first.session.overview()).progress;
  await first.session.decide({
    row: await first.rowOf('zorby'),
    verdict: 'accept',
    text: 'zorby/S # a kind of ball',
  });
  await first.session.decide({ row: await first.rowOf('Blorp'), verdict: 'ignore', text: '' });
  await first.session.note(await first.rowOf('Quux'), 'ask Bo');
  t.equal(read(folder, 'triage-accepted.dic'), '1\nzorby/S\n');
  t.match(
    read(folder, 'triage-record/ann.tsv'),
    /\n20\d\d-\S+Z\tAnn\taccept\tzorby\tzorby\/S\t.*\ta kind of ball\t/,
  );
  t.match(await reported(folder), [{ lemma: 'glimf' }, { lemma: 'Quux', note: 'ask Bo' }]);

  const bo = await sit(t, folder, { author: 'Bo' });
  await t.rejects(bo.session.undo(), /nothing to undo/, "another's decisions are undone only by name");
  const { session, lemmas, rowOf } = await sit(t, folder);
  t.match(session.detail(await rowOf('Quux')).decision, { verdict: 'later', author: 'Ann', note: 'ask Bo' });
  for (let step = 0; step < 3; step++) await session.undo();
  t.strictSame(await lemmas(), ['Blorp', 'Quux', 'glimf', 'zorby']);
  t.equal((await session.overview()).progress.known, known);
  t.equal(session.concordance(await rowOf('zorby'), undefined, 'corpus', 0).size, 2);
  t.strictSame(await bo.lemmas(), await lemmas(), 'the other workbench keeps in step');
  t.equal((await reported(folder)).length, 4);
});

t.test('version 1 files are obeyed, can be undone, and are taken back by deleting', async (t) => {
  const rejected = '# lexmill triage rejections, version 1\nlemma\tdecision\tcorrection\tforms\nBlorp\n';
  const folder = folderWith(t, { ...FILES, 'triage-rejected.tsv': rejected });
  const { session, lemmas, rowOf } = await sit(t, folder);
  t.notOk((await lemmas()).includes('Blorp'));
  await session.undo(undefined, (await session.history('blorp', 0)).lines[0].key);
  t.ok((await lemmas()).includes('Blorp'));
  await session.decideMany([await rowOf('Blorp'), await rowOf('Quux')], 'ignore');
  await session.decideMany([await rowOf('zorby')], 'agree');
  t.strictSame(await lemmas(), ['glimf']);
  writeFileSync(
    join(folder, 'triage-rejected.tsv'),
    read(folder, 'triage-rejected.tsv').replace(/Quux.*\n/, ''),
  );
  rmSync(join(folder, 'triage-accepted.dic'));
  t.strictSame(await lemmas(), ['Quux', 'glimf', 'zorby']);
});

t.test('a form is marked alone, and each misspelt form keeps its own correction', async (t) => {
  const folder = folderWith(t, FILES);
  const { session, rowOf } = await sit(t, folder);
  await session.decide({ row: await rowOf('zorby'), verdict: 'ignore', text: '', forms: ['zorby'] });
  await session.decide({ row: await rowOf('glimfs'), verdict: 'misspelling', text: 'glumfed' });
  t.strictSame(
    correctionsIn(readDecisions(join(folder, 'triage-rejected.tsv'))).map(
      ({ wrong, right }) => `${wrong}>${right}`,
    ),
    ['glimfed>glumfed', 'glimfs>glumfs', 'unglimfing>unglumfing'],
  );
  t.strictSame((await reported(folder)).flatMap(({ forms }) => forms).sort(), ['Blorp', 'Quux', 'zorbies']);
  t.equal(correctLike('recieve', 'receive', 'Recieved'), 'Received');
  t.equal(correctLike('נסיון', 'ניסיון', 'והנסיונות'), 'והניסיונות');
  t.equal(correctLike('teh', 'the', 'dog'), undefined);
});

t.test('phrases are added, and wrong words removed', async (t) => {
  const folder = folderWith(t, { 'corpus.txt': 'נסעתי לסנטו זורבליה ולכפר-בלומפ עם הכלב' });
  const { session, lemmas } = await sit(t, folder, {}, '.dat');
  const { known } = (await session.overview()).progress;
  await session.enter('סנטו זורבליה ע,פרטי', false);
  await session.enter('כפר-בלומפ ע,פרטי # מושב', false);
  t.strictSame(await lemmas(), []);
  t.strictSame(read(folder, 'triage-accepted.dat').trim().split('\n'), [
    'סנטו ע,פרטי # סנטו זורבליה',
    'זורבליה ע,פרטי # סנטו זורבליה',
    'כפר-בלומפ ע,פרטי # מושב',
    'בלומפ ע,פרטי # מושב',
  ]);
  await t.rejects(session.enter('קשקשקש', true), /does not have this word/);
  t.equal((await session.enter('כלב', true)).progress.known, known + 3 - 1);
  t.match(await (await sit(t, folder, {}, '.dat')).listed(), [{ forms: ['הכלב'] }]);
});

t.test(
  'any splits and merges keep each form in one row, outlast the sitting, and can be undone',
  async (t) => {
    const forms = ['Blorp', 'Quux', 'glimfed', 'glimfs', 'unglimfing', 'zorbies', 'zorby'];
    const shape = (groups) => groups.map((group) => group.toSorted().join()).sort();
    const moves = fc.array(fc.subarray(forms, { minLength: 1 }), { maxLength: 4 });
    for (const sets of fc.sample(moves, { seed: 3, numRuns: 6 })) {
      const folder = folderWith(t, FILES);
      const { session, listed } = await sit(t, folder);
      const now = async () => shape((await listed()).map((row) => row.forms));
      const start = await now();
      let model = start.map((group) => group.split(','));
      for (const set of sets) {
        if (shape(model).includes(shape([set])[0]))
          await t.rejects(session.regroup(set, []), /one row already/);
        else await session.regroup(set, []);
        model = [...model.map((group) => group.filter((form) => !set.includes(form))), set].filter(
          ({ length }) => length,
        );
        t.strictSame(await now(), shape(model));
      }
      t.strictSame(shape((await reported(folder)).map((row) => row.forms)), shape(model));
      while ((await session.overview()).progress.canUndo) await session.undo();
      t.strictSame(await now(), start);
    }
  },
);

t.test('the concordance has every use once, in each order', async (t) => {
  const words = fc.sample(fc.constantFrom('the', 'and', 'cat', 'dog', 'zorby', 'zorbies'), {
    seed: 1,
    numRuns: 600,
  });
  const lines = Array.from({ length: 100 }, (_, at) => words.slice(6 * at, 6 * at + 6));
  const folder = folderWith(t, { ...FILES, 'corpus.txt': lines.map((line) => line.join(' ')).join('\n') });
  const { session, rowOf } = await sit(t, folder);
  const row = await rowOf('zorby');
  const uses = lines.flatMap((line, at) =>
    line.flatMap((word, place) =>
      word.startsWith('zorb')
        ? {
            corpus: '',
            word,
            before: line[place - 1] ?? '~',
            after: line[place + 1] ?? '~',
            shown: `${at + 1} ${line.slice(0, place).join(' ')}`,
          }
        : [],
    ),
  );
  for (const order of ['corpus', 'before', 'word', 'after']) {
    const pages = Array.from({ length: Math.ceil(uses.length / 50) }, (_, page) =>
      session.concordance(row, undefined, order, 50 * page),
    );
    t.strictSame(
      pages
        .flatMap((page) => page.lines)
        .map(({ source, before }) => `${source.split(':').at(-1)} ${before.trim()}`),
      uses
        .toSorted((a, b) => Number(a[order] > b[order]) - Number(a[order] < b[order]))
        .map(({ shown }) => shown),
      order,
    );
  }
});

t.test("two people's files merge in git, and a disagreement is reported", needs('git'), async (t) => {
  const folder = folderWith(t, FILES);
  const settings = ['-c', 'user.name=x', '-c', 'user.email=x@example.org', '-c', 'commit.gpgsign=false'];
  const git = (...args) => execFileSync('git', [...settings, ...args], { cwd: folder, stdio: 'pipe' });
  const commit = () => git('add', '-A') && git('commit', '-m', 'Decide');
  git('init', '-b', 'start');
  commit();
  for (const [author, accepted, ignored] of [
    ['Ann', ['zorby', 'Quux'], 'Blorp'],
    ['Bo', ['glimfs'], 'Quux'],
  ]) {
    git('checkout', '-b', author, 'start');
    const { session, rowOf } = await sit(t, folder, { author });
    await session.decideMany(await Promise.all(accepted.map(rowOf)), 'accept');
    await session.decideMany([await rowOf(ignored)], 'ignore');
    commit();
  }
  git('merge', '--no-edit', 'Ann');
  const warnings = [];
  const { session, lemmas } = await sit(t, folder, { onWarning: (message) => warnings.push(message) });
  t.strictSame(await lemmas(), []);
  t.equal((await session.history('', 0)).size, 5);
  t.match(warnings, [/^Quux: Ann accepted it, and then Bo ignored it/]);
});
