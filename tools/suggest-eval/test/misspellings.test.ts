import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';
import { misspellings } from '../src/index.js';

const TEXT = [
  'We met Zdravko and Zdravko met Quaddle, so Quaddle knows Zdravko and Quaddle.',
  'They recieve the mail, and we receive it.',
  'She recieved it, as we recieve it. It is wierd.',
].join('\n');
const cwd = folderWith(t, { 'a.txt': TEXT });

t.test('a row has its example, documents, reason and slip', async (t) => {
  const rows = {};
  for await (const row of (await misspellings(join(cwd, 'a.txt'), { dictionary: 'en' })).rows)
    rows[row.word] = row;
  t.match(rows.recieve, {
    verdict: 'misspelling',
    documents: 2,
    example: 'They [recieve] the mail, and we receive it.',
    source: /a\.txt:2$/,
  });
  t.same([rows.recieve.slip, rows.recieved.slip, rows.wierd.slip], ['recieve', 'recieve', 'wierd']);
  t.match(rows.Zdravko, { suggestion: '', kind: 'name', documents: 1, reason: /capital in mid-sentence/ });
});

t.test('for people --top counts errors, and for programs rows', async (t) => {
  const report = (format) =>
    lexmill(['misspellings', '-d', 'en', 'a.txt', '--top', '2', '-f', format], { cwd }).stdout;
  t.match(
    report('table'),
    /^Misspellings\n.*\nrecieve .*\nrecieved .*\n\nForms of one slip\n.*\nrecieve +3 /,
  );
  t.same(
    JSON.parse(report('json')).map(({ word }) => word),
    ['Quaddle', 'Zdravko'],
  );
});
