// Writes a Report in the format asked for.
import { InputError } from '@lexmill/io';
import { printable } from '@lexmill/io/internal';
import { type Pieces, writeOutput } from '@lexmill/io/node';
import type { CorpusOptions } from '@lexmill/survey';
import { fstatSync } from 'node:fs';
import { extname } from 'node:path';
import { FLAT_FORMATS, flatText, streamedText } from './flat-formats.js';
import { markdownLines, tableLines } from './report-formats.js';
import type { Report, StreamedReport } from './report.js';
import { type Text, withProgress } from './write-progress.js';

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
} satisfies Record<string, (report: Report) => Pieces | Promise<Text>>;

const OTHER_EXTENSIONS = new Map([
  ['ndjson', 'jsonl'],
  ['htm', 'html'],
  ['md', 'markdown'],
]);

export type ReportFormat = keyof typeof WRITERS;

export const REPORT_FORMATS: readonly string[] = Object.keys(WRITERS);

export interface ReportOptions extends Pick<CorpusOptions, 'onProgress' | 'queue'> {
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

export const canStream = (format: string): boolean => Object.hasOwn(FLAT_FORMATS, format);

/** What goes to a terminal, or through a pipe to a pager, would be mixed with a progress bar. */
function mayBeShown({ output = '-' }: ReportOptions): boolean {
  return (output === '-' || output === '/dev/stdout') && !fstatSync(1).isFile();
}

async function heldBack(text: AsyncIterable<string>): Promise<Pieces> {
  const pieces: Buffer[] = [];
  for await (const piece of text) pieces.push(Buffer.from(piece));
  return pieces;
}

async function textOf(report: Report | StreamedReport, options: ReportOptions): Promise<Text> {
  const { onProgress } = options;
  const format = chooseFormat(options);
  if ('batches' in report) {
    const text = streamedText(await FLAT_FORMATS[format as FlatName](report.columns), report.batches);
    // A reader that has had enough ends the process at once, which would leave a queue's jobs behind.
    return (onProgress || options.queue) && mayBeShown(options) ? heldBack(text) : text;
  }
  const text = await WRITERS[format as ReportFormat](report);
  return onProgress && !mayBeShown(options) ? withProgress(text, onProgress) : text;
}

export async function writeReport(report: Report | StreamedReport, options: ReportOptions): Promise<void> {
  await writeOutput(await textOf(report, options), options.output);
  if (options.quiet) return;
  for (const line of report.summary ?? []) process.stderr.write(`${printable(line)}\n`);
}
