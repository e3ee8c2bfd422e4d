import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { correctionsIn, readDecisions, RECORD_HEAD, recordLine } from '../src/decisions/index.js';

const record = (author, ...lines) =>
  [
    ...RECORD_HEAD,
    ...lines.map(([id, day, verdict, text, forms, list = '']) =>
      recordLine({
        id,
        date: `2025-03-0${day}`,
        author,
        verdict,
        lemma: forms[0] ?? '',
        text,
        forms,
        note: '',
        list,
      }),
    ),
  ].join('\n');
const pairs = (decisions) => correctionsIn(decisions).map(({ wrong, right }) => `${wrong}>${right}`);

t.test('rejections open without a record, and a correction belongs to the first form', async (t) => {
  const file = join(
    folderWith(t, { 'r.tsv': 'blorf\r\nwierd\tMisspelling\tweirder\twierder wierd\r\n' }),
    'r.tsv',
  );
  const decisions = readDecisions(file);
  t.strictSame([...decisions.byForm.keys()], ['blorf', 'wierder', 'wierd']);
  t.strictSame(pairs(decisions), ['wierder>weirder']);
  const saved = join(folderWith(t, { 'r.tsv': '"צה""ל"\t"ignore"\n\tmisspelling\tthe\tteh\n' }), 'r.tsv');
  t.strictSame([...readDecisions(saved).byForm.keys()], ['צה"ל', 'teh']);
  t.throws(() => readDecisions(`${file}x.y`), /no such file/);
});

t.test(
  'rejections that a spreadsheet saved open whole, and a decision without a word is refused',
  async (t) => {
    const folder = folderWith(t, {
      'saved.tsv':
        'Words we turned down;;;\n;;;\nlemma;decision;correction;forms\n"צה""ל";ignore;;\nteh;misspelling;the;teh\nzib\tignore\n',
      'lost.tsv': 'blorf\n\tmisspelling\tthe\n',
    });
    const decisions = readDecisions(join(folder, 'saved.tsv'));
    t.strictSame([...decisions.byForm.keys()], ['צה"ל', 'teh', 'zib']);
    t.strictSame(pairs(decisions), ['teh>the']);
    t.throws(() => readDecisions(join(folder, 'lost.tsv')), /lost.tsv:2: this decision names no word/);
  },
);

t.test('a decision stands until it is undone or its line is deleted, and the latest wins', async (t) => {
  const folder = folderWith(t, {
    'triage-rejected.tsv': 'teh\tmisspelling\tthe\tteh\nzib\tmisspelling\tzip\tzib\n',
    'ours.txt': 'zib # a tool\nglim\n',
    'triage-record/ann.tsv': record(
      'Ann',
      ['a.0', 1, 'misspelling', 'the', ['teh']],
      ['a.1', 1, 'misspelling', 'zip', ['zib']],
      ['a.2', 1, 'ignore', '', ['deleted']],
      ['a.3', 4, 'accept', 'glim', ['glim'], 'ours.txt'],
    ),
    'triage-record/bo.tsv': record(
      'Bo',
      ['b.0', 2, 'accept', 'zib', ['zib'], 'ours.txt'],
      ['c.0', 3, 'undo', 'a.3', []],
    ),
  });
  for (const path of ['triage-rejected.tsv', 'triage-record']) {
    const decisions = readDecisions(join(folder, path));
    t.strictSame(
      decisions.standing.map(({ id }) => id),
      ['a.0', 'a.1', 'b.0'],
    );
    t.strictSame(pairs(decisions), ['teh>the']);
    t.match(decisions.revived, [{ text: 'glim' }]);
  }
  t.strictSame(pairs(readDecisions(join(folder, 'triage-record/ann.tsv'))), ['teh>the', 'zib>zip']);
});

t.test('a damaged or newer record is refused', async (t) => {
  const folder = folderWith(t, {
    'cut.tsv': `${record('Ann')}\n2025-03-01\tAnn\tacc`,
    'new.tsv': '# lexmill triage record, version 2\n',
  });
  t.throws(() => readDecisions(join(folder, 'cut.tsv')), /cut\.tsv:3: expected 9 cells/);
  t.throws(() => readDecisions(join(folder, 'new.tsv')), /newer lexmill/);
});
