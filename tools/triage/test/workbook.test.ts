import { readXlsx, writeXlsx } from 'hucre/xlsx';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import t from 'tap';
import { folderWith, lexmill } from '../../../test-support/lexmill.js';

t.test('a workbook has a drop-down, is kept once filled in, and is applied', async (t) => {
  const cwd = folderWith(t, { 'words.txt': 'ci\n', 'text.txt': 'ci tŷrblorp tŷrblorp zzyzx' });
  const triage = (...args) => lexmill(['triage', '-d', 'words.txt', ...args], { cwd });
  const file = join(cwd, 'sheet.xlsx');
  t.equal(triage('text.txt', '-o', 'sheet.xlsx').status, 0);
  const [{ rows, dataValidations }] = (await readXlsx(readFileSync(file))).sheets;
  const at = rows[0].indexOf('decision');
  t.match(dataValidations, [{ range: new RegExp(`^${String.fromCharCode(65 + at)}2:`) }]);
  async function fillIn(...decisions) {
    const [header, ...body] = rows;
    const sheets = body.map((row, index) => ({
      name: `Part ${index + 1}`,
      rows: [['Mine'], [], header, row.with(at, decisions[index])],
    }));
    writeFileSync(file, await writeXlsx({ sheets: [{ name: 'Notes', rows: [['hello']] }, ...sheets] }));
  }
  await fillIn(1, 'perhaps');
  t.match(triage('--apply', 'sheet.xlsx'), {
    status: 2,
    stderr: /sheet\.xlsx\[Part 2\]:4: unknown decision/,
  });
  await fillIn(1, 'Ignore');
  t.match(triage('text.txt', '-o', 'sheet.xlsx'), { status: 2, stderr: /has 2 filled-in decisions/ });
  t.equal(triage('--apply', 'sheet.xlsx').status, 0);
  t.equal(readFileSync(join(cwd, 'triage-accepted.txt'), 'utf8'), 'tŷrblorp\n');
  t.match(readFileSync(join(cwd, 'triage-rejected.tsv'), 'utf8'), /^zzyzx\tignore/m);
});
