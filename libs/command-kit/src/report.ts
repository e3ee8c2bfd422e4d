// A command describes its result once, as a Report; this module writes it in the format asked for.
import { InputError } from '@lexmill/io';
import { type Command, Option } from 'commander';
import { extname } from 'node:path';
import type { Chart } from './html/chart.js';
import { type Pieces, printable, writeOutput } from './output.js';
import { csvLines, jsonArray, jsonLines, markdownLines, tableLines, tsvLines } from './report-formats.js';

export type { Chart };

/** Lists and objects stay so in JSON; the flat formats join them. */
export type Cell = string | number | boolean | null | readonly Cell[] | { readonly [key: string]: Cell };

export interface Column {
  /** The header, and the key in JSON. */
  readonly name: string;
  /** Text by default. A share runs from 0 to 1, and people see it as a percentage. */
  readonly kind?: 'count' | 'share' | 'number';
}

export interface Table {
  readonly title: string;
  readonly columns: readonly Column[];
  /** Read once. */
  readonly rows: Iterable<readonly Cell[]>;
}

export interface Report extends Table {
  /** What people see in place of the rows, on a terminal or a page, when one table would not be clear. */
  readonly tables?: () => readonly Table[];
  /** The same rows, as TSV in UTF-8, from a report that can write them faster. Read in place of `rows`. */
  readonly tsvRows?: Iterable<Uint8Array>;
  /** Called only for a page, after the rows were read. */
  readonly chart?: () => Chart;
  /** Sentences for standard error, after the rows. */
  readonly summary?: readonly string[];
}

const WRITERS = {
  table: tableLines,
  tsv: tsvLines,
  csv: csvLines,
  json: jsonArray,
  jsonl: jsonLines,
  markdown: markdownLines,
  html: async (report: Report) => (await import('./html/page.js')).htmlLines(report),
} satisfies Record<string, (report: Report) => Pieces | Promise<Pieces>>;

const OTHER_EXTENSIONS = new Map([
  ['ndjson', 'jsonl'],
  ['htm', 'html'],
  ['md', 'markdown'],
]);

export type ReportFormat = keyof typeof WRITERS;

export interface ReportOptions {
  readonly format?: string;
  readonly output?: string;
  readonly quiet?: boolean;
}

/** Adds `--format`, `-o` and `--quiet`. The command itself must write any of `ownFormats`. */
export function addReportOptions(command: Command, ownFormats: readonly string[] = []): Command {
  return command
    .addOption(
      new Option(
        '-f, --format <format>',
        'default: by the extension of -o; table on a terminal; else tsv',
      ).choices([...Object.keys(WRITERS), ...ownFormats]),
    )
    .option('-o, --output <file>', 'write the result here, not to standard output')
    .option('-q, --quiet', 'print no summary and no progress');
}

export function chooseFormat({ format, output }: ReportOptions): string {
  if (format) return format;
  if (output === undefined || output === '-') return process.stdout.isTTY ? 'table' : 'tsv';
  const extension = extname(output).slice(1).toLowerCase();
  if (['xlsx', 'xls', 'ods'].includes(extension)) {
    throw new InputError('for a spreadsheet, name the output .csv', { file: output });
  }
  return Object.hasOwn(WRITERS, extension) ? extension : (OTHER_EXTENSIONS.get(extension) ?? 'tsv');
}

export async function writeReport(report: Report, options: ReportOptions): Promise<void> {
  await writeOutput(await WRITERS[chooseFormat(options) as ReportFormat](report), options.output);
  if (options.quiet) return;
  for (const line of report.summary ?? []) process.stderr.write(`${printable(line)}\n`);
}
