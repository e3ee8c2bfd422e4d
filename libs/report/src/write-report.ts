// Writes a Report in the format asked for.
import { InputError } from '@lexmill/io';
import { printable } from '@lexmill/io/internal';
import { type Pieces, writeOutput } from '@lexmill/io/node';
import { extname } from 'node:path';
import { FLAT_FORMATS, flatText, streamedText } from './flat-formats.js';
import { markdownLines, tableLines } from './report-formats.js';
import type { Report, StreamedReport } from './report.js';

const warn = (message: string): unknown => process.stderr.write(`lexmill: warning: ${message}\n`);

type FlatName = keyof typeof FLAT_FORMATS;

const flat = (name: FlatName) => async (report: Report) =>
  flatText(await FLAT_FORMATS[name](report.columns), report.rows);

function* tsvLines({ columns, rows, tsvRows }: Report): Pieces {
  yield* flatText(FLAT_FORMATS.tsv(columns), tsvRows ? [] : rows);
  yield* tsvRows ?? [];
}

const WRITERS = {
  table: tableLines,
  tsv: tsvLines,
  csv: flat('csv'),
  json: flat('json'),
  jsonl: flat('jsonl'),
  markdown: markdownLines,
  html: async (report: Report) => (await import('./html/page.js')).htmlLines(report),
  xlsx: async (report: Report) => (await import('./xlsx/write.js')).xlsxBytes(report, warn),
} satisfies Record<string, (report: Report) => Pieces | Promise<Pieces | AsyncIterable<Uint8Array>>>;

const OTHER_EXTENSIONS = new Map([
  ['ndjson', 'jsonl'],
  ['htm', 'html'],
  ['md', 'markdown'],
]);

export type ReportFormat = keyof typeof WRITERS;

export const REPORT_FORMATS: readonly string[] = Object.keys(WRITERS);

export interface ReportOptions {
  readonly format?: string;
  readonly output?: string;
  readonly quiet?: boolean;
}

export function chooseFormat({ format, output }: ReportOptions): string {
  const isStandardOutput = output === undefined || output === '-';
  if (format === 'xlsx' && isStandardOutput && process.stdout.isTTY)
    throw new InputError('a terminal cannot show a workbook; give -o FILE.xlsx');
  if (format) return format;
  if (isStandardOutput) return process.stdout.isTTY ? 'table' : 'tsv';
  const extension = extname(output).slice(1).toLowerCase();
  if (['xls', 'ods'].includes(extension)) {
    throw new InputError('for a spreadsheet, name the output .xlsx or .csv', { file: output });
  }
  return Object.hasOwn(WRITERS, extension) ? extension : (OTHER_EXTENSIONS.get(extension) ?? 'tsv');
}

/** Whether rows can go out as they come. On a terminal they would be mixed with the progress bar. */
export function canStream(options: ReportOptions): boolean {
  const { output = '-' } = options;
  const isShown = (output === '-' || output === '/dev/stdout') && process.stdout.isTTY;
  return !isShown && Object.hasOwn(FLAT_FORMATS, chooseFormat(options));
}

export async function writeReport(report: Report | StreamedReport, options: ReportOptions): Promise<void> {
  const format = chooseFormat(options);
  const text =
    'batches' in report
      ? streamedText(await FLAT_FORMATS[format as FlatName](report.columns), report.batches)
      : await WRITERS[format as ReportFormat](report);
  await writeOutput(text, options.output);
  if (options.quiet) return;
  for (const line of report.summary ?? []) process.stderr.write(`${printable(line)}\n`);
}
