import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { listMorphology } from '../src/list-morphology.js';
import { readSheet } from '../src/sheet.js';
import { AFF, DIC } from './sitting.js';

const HEBREW = [
  'ויקיפדיה היא אנציקלופדיה',
  'קראתי בוויקיפדיה ערך, ותרמתי לוויקיפדיה',
  'ויקיפדיה גדלה, אבל בויקיפדיה יש טעויות',
  'הקצרמר קצר, והקצרמרים רבים. קצרמר אחד נמחק',
  'הפרויקט הסתיים. הפרויקט הצליח. הפרוייקט נסגר',
  'גולדשטיין פגש את גולדשטיין וכתב לגולדשטיין על המפמ"ק',
].join('\n');

const ENGLISH =
  'the cats walked and the Blorp\nglimfed and unglimfing and glimfs\nthe zorby and the zorbies\n';

const jsonRows = ({ stdout }) => stdout.split('\n').filter(Boolean).map(JSON.parse);

t.test('Hebrew words are grouped by prefix and paradigm, and sorted into kinds', async (t) => {
  const rows = jsonRows(lexmill(['triage', '-f', 'jsonl'], { input: HEBREW, cwd: folderWith(t) }));
  const rowOf = (form) => rows.find(({ forms }) => forms.includes(form));
  t.has(rows[0], { lemma: 'ויקיפדיה', count: 4, documents: 3 });
  t.strictSame(rows[0].forms, ['ויקיפדיה', 'בוויקיפדיה', 'לוויקיפדיה']);
  t.has(rowOf('בויקיפדיה'), { kind: 'misspelling', correction: 'בוויקיפדיה', count: 1 });
  t.has(rowOf('והקצרמרים'), { lemma: 'קצרמר', kind: 'new word', count: 3, documents: 1 });
  t.match(rowOf('והקצרמרים').entries[0], /^קצרמר ע/);
  t.has(rowOf('הפרוייקט'), { kind: 'misspelling', correction: 'הפרויקט' });
  t.has(rowOf('לגולדשטיין'), { lemma: 'גולדשטיין', kind: 'name' });
  t.has(rowOf('המפמ"ק'), { kind: 'acronym' });
  t.strictSame(rowOf('בויקיפדיה').contexts, ['ויקיפדיה גדלה, אבל בויקיפדיה יש טעויות']);
});

t.test('an undoubled vav stays one row once its word is accepted', async (t) => {
  const cwd = folderWith(t, { 'triage-accepted.dat': 'ויקיפדיה ע' });
  const rows = jsonRows(lexmill(['triage', '-f', 'jsonl'], { input: 'בויקיפדיה לויקיפדיה בוויקיפדיה', cwd }));
  t.strictSame(
    rows.map(({ forms, correction }) => [forms, correction]),
    [[['בויקיפדיה', 'לויקיפדיה'], 'בוויקיפדיה']],
  );
});

t.test('a Hunspell dictionary goes through the whole loop', async (t) => {
  const cwd = folderWith(t, { 'x.aff': AFF, 'x.dic': DIC, 'corpus.txt': ENGLISH });
  const run = (...args) => lexmill([...args, '-d', 'x'], { cwd });
  const rows = jsonRows(run('triage', 'corpus.txt', '-f', 'jsonl'));
  t.strictSame(
    rows.map(({ kind, entries }) => `${kind} ${entries[0].replace(/Blorp.*/, 'Blorp')}`),
    ['new word glimf/DSU', 'new word zorby/S', 'name Blorp'],
  );

  run('triage', 'corpus.txt', '-o', 'sheet.csv');
  const decisions = ['accept', '', 'ignore'];
  const [header, ...lines] = readFileSync(join(cwd, 'sheet.csv'), 'utf8').trim().split('\r\n');
  const filled = lines.map((line, index) => line.replace(/(,0\.\d+),,/, `$1,${decisions[index]},`));
  writeFileSync(join(cwd, 'sheet.csv'), [header, ...filled].join('\r\n'));
  t.match(run('triage', '--apply', 'sheet.csv').stderr, /Accepted 1 .*rejected 1 /);
  t.match(run('triage', '--apply', 'sheet.csv').stderr, /Accepted 0 .*\nRecorded already: 2/);
  t.equal(readFileSync(join(cwd, 'triage-accepted.dic'), 'utf8'), '1\nglimf/DSU\n');
  t.strictSame(
    jsonRows(run('triage', 'corpus.txt', '-f', 'jsonl')).map(({ lemma }) => lemma),
    ['zorby'],
  );
  t.equal(
    lexmill(['check', '--words', '-d', 'x+triage-accepted.dic'], { cwd, input: 'unglimfed\nglimfy\n' })
      .stdout,
    'glimfy\n',
  );
});

t.test('flags are given as aliases where the dictionary uses them', async (t) => {
  const files = {
    'x.aff': `AF 2\nAF S\nAF DSU\n${AFF}`,
    'x.dic': DIC.replaceAll('/DSU', '/2').replaceAll('/S', '/1'),
  };
  const rows = jsonRows(
    lexmill(['triage', '-d', 'x', '-f', 'jsonl', '--top', '2'], {
      cwd: folderWith(t, files),
      input: ENGLISH,
    }),
  );
  t.strictSame(
    rows.map(({ entries }) => entries[0]),
    ['glimf/2', 'zorby/1'],
  );
});

t.test('a sheet with a fault is not applied at all', async (t) => {
  const sheet = 'lemma,entries,decision\nא,קצרמר ע,accept\nב,בוט עע,accept\nג,,perhaps\n';
  const cwd = folderWith(t, { 'sheet.csv': sheet, 'lexicon.dat': 'כלב ע' });
  const result = lexmill(['triage', '-d', 'lexicon.dat', '--apply', 'sheet.csv'], { cwd });
  t.match(result, { status: 2, stderr: /sheet\.csv:3: .*\n.*sheet\.csv:4: unknown decision "perhaps"/ });
  t.notOk(existsSync(join(cwd, 'triage-accepted.dat')));
});

t.test('a sheet may be saved as spreadsheets save it', async (t) => {
  const folder = folderWith(t, {
    'semicolons.csv':
      'My words\r\n\r\nLemma;Entries;Decision\r\n;;\r\na;"x; y"; 2 \r\nb;z;Ignore\r\nc;w;\r\n',
    'unicode.txt': Buffer.from('\ufeffdecision\tlemma\tentries\n2\ta\t"x; y"\ni\tb\t"z\n\tc\tw\n', 'utf16le'),
  });
  const expected = {
    choices: [
      [{ lemma: 'a', verdict: 'accept', text: 'y', forms: [], note: '' }],
      [{ lemma: 'b', verdict: 'ignore', text: '', forms: ['b'], note: '' }],
    ],
    undecided: 1,
  };
  for (const name of ['semicolons.csv', 'unicode.txt'])
    t.strictSame(await readSheet(join(folder, name), listMorphology), expected, name);
});
