// One self-contained page. Rows travel as JSON, and report.page.ts shows the few that are in view.
import { builtPath } from '@lexmill/datasets';
import { printable } from '@lexmill/io/internal';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { flatten } from '../flat-formats.js';
import type { Cell, Report } from '../report.js';
import { chartHtml } from './chart.js';
import { escapeHtml, scriptJson } from './escape.js';

const allowed = (source: string): string =>
  `'sha256-${createHash('sha256').update(source).digest('base64')}'`;
const text = (line: string): string => escapeHtml(printable(line));
const pageCell = (cell: Cell): string | number =>
  typeof cell === 'number' ? cell : printable(flatten(cell));

/** Keeps a right-to-left word in a sentence from pulling the numbers beside it out of order. */
const sentence = (line: string): string =>
  printable(line)
    .split(/([\u0590-\u08ff](?:[\u0590-\u08ff"' -]*[\u0590-\u08ff])?)/)
    .map((piece, index) => (index % 2 ? `<bdi>${escapeHtml(piece)}</bdi>` : escapeHtml(piece)))
    .join('');

export function* htmlLines(report: Report): Iterable<string> {
  const script = readFileSync(builtPath('report.page.js'), 'utf8');
  const style = readFileSync(builtPath('report-style.page.css'), 'utf8');
  yield `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allowed(script)}; style-src ${allowed(style)}">
<title>${text(report.title)}</title>
<style>${style}</style>
`;
  for (const { title, columns, rows } of report.tables?.() ?? [report]) {
    const head = {
      title: printable(title),
      columns: columns.map(({ name, kind }) => ({ name: printable(name), kind })),
    };
    yield `<script type="application/json">{"head":${scriptJson(head)},"rows":[`;
    let separator = '\n';
    for (const row of rows) {
      yield separator + scriptJson(row.map(pageCell));
      separator = ',\n';
    }
    yield ']}</script>\n';
  }
  // After the rows, which a command may be tallying as they go by.
  const summary = (report.summary ?? []).map((line) => `<p>${sentence(line)}</p>`).join('');
  yield `<header><div><h1>${sentence(report.title)}</h1>${summary}</div>${report.chart ? chartHtml(report.chart()) : ''}</header>
<main>
<div class="controls"><nav></nav><output></output><input type="search" dir="auto" placeholder="Search" aria-label="Search the rows"></div>
<noscript>The table needs JavaScript. For a plain table, write the report as .csv or .tsv.</noscript>
<div class="scroller" tabindex="0"><div class="extent"><table class="rows"><thead></thead><tbody></tbody></table></div></div>
<dl class="detail" hidden></dl>
</main>
<script>${script}</script>
</html>
`;
}
