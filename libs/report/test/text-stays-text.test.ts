import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith } from '../../../test-support/lexmill.js';
import { writeReport } from '../src/write-report.js';

const folder = folderWith(t);

async function written(format, ...cells) {
  const output = join(folder, format);
  const report = { title: 'Cells', columns: [{ name: 'word' }], rows: cells.map((cell) => [cell]) };
  await writeReport(report, { format, output });
  return readFileSync(output, 'utf8');
}

t.test('a cell cannot end the script that holds it in a page', async (t) => {
  t.notMatch(await written('html', '</script><b id="mine">'), '<b id=');
});

t.test('a cell cannot be a formula in a spreadsheet', async (t) => {
  const [, ...lines] = (await written('csv', '=1+1', '+1', '-x', '@x', 'a=b')).trimEnd().split('\r\n');
  t.same(lines, ["'=1+1", "'+1", "'-x", "'@x", 'a=b']);
});

t.test('a cell cannot add a column or a row to a TSV', async (t) => {
  t.equal(await written('tsv', 'a\tb\nc'), 'word\na\\tb\\nc\n');
});

t.test('a cell cannot drive a terminal', async (t) => {
  t.equal(await written('table', '\u001b[2J\u202e'), 'word\n\\u001b[2J\\u202e\n');
});
