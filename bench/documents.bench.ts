// Whether reading a document takes linear time and memory, for ordinary files and for broken ones.
import { strToU8, zipSync } from 'fflate';
import { writeFileSync } from 'node:fs';
import { LspClient } from '../test-support/lsp-client.js';
import { LEXMILL, measure, median, printTable, scratchPath } from './measure.js';

const SMALL = 200_000;
const LARGE = 10 * SMALL;
const EDITS = 9;

const filled = (unit: string, size: number): string => unit.repeat(Math.ceil(size / unit.length));
const table = (size: number): string =>
  `| Name | Use | Note |\n|---|---|---|\n${filled('| **house** | `code` | a [small](to) word |\n', size)}`;

function docx(size: number): Uint8Array {
  const type = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
  const body = filled(
    '<w:p><w:r><w:rPr><w:lang w:val="en-GB"/></w:rPr><w:t>a small house</w:t></w:r></w:p>',
    size,
  );
  return zipSync({
    '[Content_Types].xml': strToU8(`<Types><Override PartName="/main.xml" ContentType="${type}"/></Types>`),
    'main.xml': strToU8(
      `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">${body}</w:document>`,
    ),
  });
}

const ODT_ROOT = '<?xml version="1.0"?><d xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0">';

const SAMPLES: [string, string, (size: number) => string | Uint8Array][] = [
  ['Markdown table', 'md', table],
  ['Markdown list', 'md', (size) => filled('1. a *small* house\n   - with a [door](to)\n', size)],
  ['Markdown, one line of open marks', 'md', (size) => filled('a *small [house `and <the ', size)],
  ['HTML', 'html', (size) => filled('<p class="a">a <b>small</b> house &amp; <code>x</code>\n', size)],
  ['HTML, never closed', 'html', (size) => filled('<div><b>a small house</i> ', size)],
  ['LaTeX', 'tex', (size) => filled('A \\emph{small} house~\\cite{key} of $x$ rooms.\n', size)],
  ['LaTeX, never closed', 'tex', (size) => filled('a house \\label{key\n', size)],
  ['RTF', 'rtf', (size) => `{\\rtf1 ${filled("a {\\b small} house \\'96\\par\n", size)}}`],
  ['DOCX', 'docx', docx],
  [
    'Flat ODT',
    'fodt',
    (size) => `${ODT_ROOT}${filled('<t:p>a <t:span>small</t:span> house</t:p>', size)}</d>`,
  ],
];

const check = [...LEXMILL, 'check', '-d', 'en', '-n', '0', '-q'];
measure(check, { runs: 1 });
console.log('check -n 0 on 0.2 MB and on 2 MB, whole process.\n');
printTable(
  ['Input', '0.2 MB, s', '2 MB, s', 'Ratio', '2 MB, peak MB'],
  SAMPLES.map(([name, extension, make]) => {
    const [small, large] = [SMALL, LARGE].map((size) => {
      const file = scratchPath(`document.${extension}`);
      writeFileSync(file, make(size));
      return measure([...check, file]);
    });
    const ratio = large.seconds / small.seconds;
    return [
      name,
      small.seconds.toFixed(2),
      large.seconds.toFixed(2),
      ratio.toFixed(1),
      large.megabytes.toFixed(0),
    ];
  }),
);

const rows = [];
for (const size of [SMALL, LARGE]) {
  const client = new LspClient([...LEXMILL, 'lsp', '-d', 'en', '-p', scratchPath('no-words.txt')]);
  await client.initialize();
  await client.open('markdown', table(size));
  const times = [];
  for (let line = 2; line < 2 + EDITS; line++) {
    const position = { line, character: 1 };
    const start = performance.now();
    await client.edit({ start: position, end: position }, ' a');
    times.push(performance.now() - start);
  }
  client.close();
  rows.push([size / 1e6, median(times).toFixed(0)]);
}
console.log('Language server: ms from an edit in a Markdown table to its diagnostics.\n');
printTable(['Table, MB', 'Median edit'], rows);
