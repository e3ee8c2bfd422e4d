import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { misspellings } from '../../suggest-eval/src/index.js';
import { keynessOf } from '../src/keyness.js';
import { triage } from '../src/triage.js';
import { AFF, DIC, optionsIn } from './sitting.js';

async function rowsOf(t, text, files = {}, options = {}) {
  const folder = folderWith(t, { 'corpus.txt': text, ...files });
  const given = { ...optionsIn(folder, 'x.aff' in files ? '.dic' : '.dat'), ...options };
  const rows = [];
  for await (const row of (await triage(join(folder, 'corpus.txt'), given)).rows) rows.push(row);
  return rows;
}
const english = { 'x.aff': AFF, 'x.dic': DIC };

t.test('Hebrew names keep their letters, and lose their prefixes', async (t) => {
  const rows = await rowsOf(
    t,
    'פגשתי את מרטינסון\nכתבתי על זה בטוויטר וגם טוויטר נסגרה\nהרשקוביץ בא\nקרלו פגש את קרל',
  );
  t.strictSame(
    rows.map(({ entries }) => entries[0]).sort(),
    ['הרשקוביץ', 'טוויטר', 'מרטינסון', 'קרל', 'קרלו'].map((name) => `${name} ע,פרטי`),
  );
});

t.test(
  'a Hebrew word that is a row by itself has the same kind as in a report of misspellings',
  async (t) => {
    const text =
      'פגשתי את ד"ר זלצברגר\nהוא קנה קרמבולינה\nזה פודקאסט\nיש לי רשיון\nראיתי את בורדינסקי\nחחחח\nהגיבורצ\nאמרו גרומפל\nבאה ג\'ולייטה';
    const kinds = { 'new word': 'missing word' };
    const folder = folderWith(t, { 'corpus.txt': text });
    const verdicts = new Map();
    for await (const { word, verdict } of (await misspellings(join(folder, 'corpus.txt'))).rows)
      verdicts.set(word, verdict);
    const rows = await rowsOf(t, text);
    t.strictSame(new Map(rows.map(({ forms: [word], kind }) => [word, kinds[kind] ?? kind])), verdicts);
    t.same(
      ['זלצברגר', 'פודקאסט', 'רשיון', 'חחחח'].map((word) => verdicts.get(word)),
      ['name', 'missing word', 'misspelling', 'missing word'],
    );
  },
);

t.test('a proposal is no larger than the evidence, and says what is unattested', async (t) => {
  const rows = await rowsOf(t, 'הקצרמר קצר והקצרמרים רבים, קצרמר אחד. העיר הינה גדולה והכפר הינו קטן');
  t.match(rows, [
    { entries: ['קצרמר ע,אין_כינויים', 'קצרמר ע'], unattested: ['קצרמרי'] },
    { kind: 'newer spelling', confidence: null },
  ]);
  t.strictSame(rows[1].entries, []);
  t.ok(rows[0].confidence > 0.5 && rows[0].confidence < 1);
});

t.test('a form that a known entry lacks changes that entry', async (t) => {
  const accepted = { 'triage-accepted.dat': 'פודקאסט ע,אין_נטיות\n' };
  t.match(await rowsOf(t, 'שמעתי פודקאסטים, והפודקאסטים היו טובים', accepted), [
    { kind: 'missing form', entries: ['פודקאסט ע,אין_כינויים'], reason: /פודקאסט ע,אין_נטיות/ },
  ]);
  const known = { ...english, 'x.dic': `${DIC}grumble/S\nsprint/S\n` };
  t.match(await rowsOf(t, 'the dog sprinted and the cat sprinting', known), [
    { kind: 'missing form', entries: ['sprint/DS'], explanation: 'D -ed, -ing; S -s', unattested: [] },
  ]);
});

t.test('a verb of the built-in dictionary gains a binyan, or objects', async (t) => {
  t.match(await rowsOf(t, 'היישום השתדרג, המערכת השתדרגה, וכולם רוצים להשתדרג. הוא ידריכני, ושוב ידריכני'), [
    { kind: 'missing form', entries: ['שדרג פ,פי,פו,הת'], reason: /שדרג פ,פי,פו$/ },
    { kind: 'missing form', lemma: 'הדריך', entries: ['דרך פ,הפ+'] },
  ]);
});

t.test('a name that is seen once loses an ending that names take, and no other', async (t) => {
  const syllables = ['ba', 'do', 'ri', 'mu', 'le', 'ta', 'no'];
  const names = syllables.flatMap((a) =>
    syllables.flatMap((b) => syllables.map((c) => a[0].toUpperCase() + a[1] + b + c)),
  );
  const files = {
    'x.aff': 'SET UTF-8\nSFX K Y 2\nSFX K 0 sek .\nSFX K 0 ta .\n',
    'x.dic': `${names.length + 1}\nwith\n${names.map((name) => `${name}/K`).join('\n')}\n`,
  };
  const known = names.slice(0, 40).map((name, at) => (at % 2 ? name : `${name}sek`));
  const rows = await rowsOf(t, `with ${[...known, 'Mudoribasek', 'Ledomurita'].join(' with ')}`, files);
  t.strictSame(
    rows.map(({ entries }) => entries[0]),
    ['Ledomurita', 'Mudoriba/K'],
  );
});

t.test('a name gets only the flags that its forms need, and an alias is explained', async (t) => {
  const text = 'the Hastings and the Zorblat and the Zorblats and glimfed and glimfs and unglimfing';
  const rows = await rowsOf(t, text, english);
  t.strictSame(
    rows.map(({ entries }) => entries[0]),
    ['glimf/DSU', 'Zorblat/S', 'Hastings'],
  );
  const aliased = {
    'x.aff': `AF 2\nAF S\nAF DSU\n${AFF}`,
    'x.dic': DIC.replaceAll('/DSU', '/2').replaceAll('/S', '/1'),
  };
  t.match(await rowsOf(t, text, aliased), [
    {
      entries: ['glimf/2'],
      explanation: 'D -ed, -ing; S -s; U un-',
      unattested: ['glimf', 'glimfing', 'unglimf'],
    },
    { entries: ['Zorblat/1'] },
  ]);
});

t.test('rows are chosen by kind, documents and keyness, and the top is that of the whole list', async (t) => {
  const corpus = 'the zorby zorby zorby zorby zorby\nthe Quux glimf\nthe Quux\nthe Quux glimf\nthe Blorp';
  const cwd = folderWith(t, {
    ...english,
    'new.txt': corpus,
    'old.txt': 'the zorby zorby zorby zorby Quux cat dog',
  });
  const lemmas = (...args) =>
    lexmill(['triage', '-d', './x', 'new.txt', ...args], { cwd })
      .stdout.trim()
      .split('\n')
      .slice(1)
      .map((line) => line.split('\t')[0]);
  t.strictSame(lemmas('--kind', 'name,acronym', '--min-documents', '2'), ['Quux']);
  t.strictSame(lemmas('--against', 'old.txt'), ['glimf', 'Blorp', 'Quux', 'zorby']);
  for (const options of [{ sort: 'documents' }, { against: join(cwd, 'old.txt') }, { minDocuments: 2 }]) {
    const all = await rowsOf(t, corpus, english, options);
    for (const top of [1, 2]) {
      const some = await rowsOf(t, corpus, english, { ...options, top });
      t.strictSame(
        some.map(({ lemma }) => lemma),
        all.slice(0, top).map(({ lemma }) => lemma),
      );
    }
  }
  t.match(lexmill(['triage', 'new.txt', '--sort', 'keyness'], { cwd }), {
    status: 2,
    stderr: /needs --against/,
  });
  await t.rejects(rowsOf(t, corpus, english, { kind: 'noun' }), /no kind "noun"/);
  t.equal(keynessOf(10, 1000, 0, 1000).toFixed(2), (20 * Math.LN2).toFixed(2));
  t.ok(keynessOf(1, 1000, 9, 1000) < 0);
});

t.test('a sheet takes notes, later, and current spellings', async (t) => {
  const sheet = [
    'lemma,kind,entries,forms,correction,decision,note',
    'איתי,newer spelling,,איתך,,accept,',
    'זורב,name,,זורב,,later,ask Bo',
    'נסיון,misspelling,,נסיון; הנסיונות,ניסיון,m,',
  ];
  const cwd = folderWith(t, { 'sheet.csv': sheet.join('\n') });
  const apply = () =>
    lexmill(
      ['triage', '--apply', 'sheet.csv', '--author', 'Ann', '--decisions', 'ours.tsv', '--removed', 'r.dat'],
      { cwd },
    );
  t.match(apply().stderr, /rejected 2 into ours.tsv.*later: 1.*use -d he-2017/s);
  t.match(apply().stderr, /Recorded already: 3/);
  t.match(readFileSync(join(cwd, 'ours-record/ann.tsv'), 'utf8'), /\task Bo\t.*\tהניסיונות\tהנסיונות\t/s);
});
