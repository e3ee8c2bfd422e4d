import { InputError } from '@lexmill/io';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { readFileSync, writeFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import t from 'tap';
import { homeWith } from '../../../test-support/clients.js';
import { needs } from '../../../test-support/reference.js';
import { readWorkbook } from '../src/xlsx/read.js';
import { xlsxBytes } from '../src/xlsx/write.js';

const columns = [
  { name: 'word' },
  { name: 'count', kind: 'count' },
  { name: 'verdict', choices: ['yes', 'n&o'] },
];
const workbook = (rows, onWarning = t.fail, rowsPerSheet = undefined) =>
  buffer(xlsxBytes({ title: 'Words: a/b', columns, rows }, onWarning, rowsPerSheet));
const sheetXml = (bytes, number = 1) => strFromU8(unzipSync(bytes)[`xl/worksheets/sheet${number}.xml`]);
const words = async (bytes) =>
  (await readWorkbook(bytes, 'x')).flatMap(({ rows }) => rows.slice(1).map(({ cells }) => cells[0]));
const AWKWARD = [
  '=1+1',
  '007',
  '1/2',
  'TRUE',
  '#N/A',
  '_x0041_',
  ' tŷ ',
  '</sheetData>',
  'PK\x07\x08',
  '\uffff',
];

t.test('any text comes back as it was', async (t) => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom(...AWKWARD));
  await fc.assert(
    fc.asyncProperty(fc.array(text), async (texts) => {
      const bytes = await workbook(texts.map((one) => [one, 1, null]));
      return JSON.stringify(await words(bytes)) === JSON.stringify(texts) && !sheetXml(bytes).includes('<f>');
    }),
    { seed: 1, numRuns: 40 },
  );
  t.pass();
});

t.test(
  'the rows stream on to further sheets, each with its direction and drop-down, and limits are said',
  async (t) => {
    const warnings = [];
    const rows = Array.from({ length: 5000 }, (_, at) => [`מילה${at}`, at, null]);
    const bytes = await workbook(
      [...rows, ['a'.repeat(40_000), 1, null]],
      (message) => warnings.push(message),
      3000,
    );
    t.same(await words(bytes), [...rows.map(([word]) => word), `${'a'.repeat(32_766)}…`]);
    t.match(warnings, [/these 5,001 are on 2 sheets/, /32,767 characters: 1/]);
    for (const number of [1, 2])
      t.match(
        sheetXml(bytes, number),
        /<sheetView rightToLeft="1" [^]*<\/sheetData><dataValidations .*sqref="C2:C/,
      );
    t.notMatch(sheetXml(await workbook([['cat', 1, null]])), /rightToLeft/);
  },
);

t.test('a damaged workbook is refused, or read right', async (t) => {
  const whole = await workbook([['cat', 1, 'yes']]);
  await fc.assert(
    fc.asyncProperty(fc.nat(whole.length - 1), fc.boolean(), async (at, isCut) => {
      const bytes = isCut
        ? whole.subarray(0, at)
        : whole.map((byte, index) => (index === at ? byte ^ 4 : byte));
      return words(bytes).then(
        (found) => found.join() === 'cat',
        (error) => error instanceof InputError,
      );
    }),
    { seed: 1, numRuns: 150 },
  );
  t.pass();
});

t.test('LibreOffice opens it as meant, and what it saves is read', needs('soffice', 'localc'), async (t) => {
  const texts = [...AWKWARD.slice(0, 8), ...Array(9).fill('שלום')];
  const { run, home } = homeWith(t, {});
  writeFileSync(`${home}/in.xlsx`, await workbook(texts.map((text) => [text, 1234, null])));
  run('soffice', '--headless', '--convert-to', 'xlsx', '--outdir', 'out', 'in.xlsx');
  const saved = readFileSync(`${home}/out/in.xlsx`);
  t.same(await words(saved), texts);
  t.match(sheetXml(saved), /rightToLeft="true"[^]*<v>1234<\/v>[^]*<formula1>&quot;yes,n&amp;o&quot;/);
});
