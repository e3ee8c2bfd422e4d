import { addReportOptions, positiveNumber } from '@lexmill/command-kit';
import type { DocumentFormat, ProseOptions } from '@lexmill/documents';
import type { EncodingOptions } from '@lexmill/io/internal';
import type { ReportOptions } from '@lexmill/report';
import type { Progress } from '@lexmill/survey';
import { type Command, Option } from 'commander';
import { addSkipOptions, type SkipOptions } from './skip-options.js';

const INPUT_FORMATS: DocumentFormat[] = ['text', 'markdown', 'html', 'latex', 'docx', 'odt', 'rtf'];

export interface ReviewOptions extends ReportOptions, SkipOptions {
  readonly encoding?: string;
  readonly inputFormat?: DocumentFormat;
  readonly maxUnpacked?: number;
  /** How many corrections each finding has. */
  readonly suggestions?: number;
  readonly fix?: boolean;
  readonly inPlace?: boolean;
  readonly diff?: boolean;
  /** The skip options, with the dictionary's languages. */
  readonly prose?: ProseOptions;
  /** What chooses among code pages. */
  readonly hints?: EncodingOptions['dictionary'];
  readonly onProgress?: (progress: Progress) => void;
  /** Awaited before each large section of plain text. */
  readonly onLongText?: () => Promise<void>;
  readonly onNote?: (message: string) => void;
  readonly onWarning?: (message: string) => void;
  /** Set by a command whose findings have a context, to give it a column. */
  readonly withContext?: boolean;
  /** The same for the mark on advice about style. */
  readonly withStyle?: boolean;
  /** The same for verdicts on unknown words. */
  readonly withVerdicts?: boolean;
}

/** Adds the files to read, and the options of `review`. */
export function addReviewOptions(command: Command): Command {
  addReportOptions(command, ['text'])
    .argument(
      '[files...]',
      'text, Markdown, HTML, LaTeX, DOCX, ODT or RTF; folders; globs; - or none for stdin',
    )
    .option('--fix', 'make the sure corrections, and write the document to -o or --in-place')
    .addOption(new Option('--in-place', 'with --fix: replace each file').conflicts('output'))
    .addOption(
      new Option('--diff', 'print what --fix would change as a unified diff, and change nothing')
        .conflicts('format')
        .implies({ fix: true }),
    )
    .addOption(new Option('--input-format <format>', 'default: by name and content').choices(INPUT_FORMATS))
    .option('--encoding <name>', 'of text and markup; default: detected')
    .option(
      '--max-unpacked <megabytes>',
      'refuse a DOCX or ODT that is larger (default: 128)',
      positiveNumber,
    );
  command.options.find(({ long }) => long === '--format')!.description =
    'default: by the extension of -o; else text, which is file:line:column lines';
  return addSkipOptions(command);
}
