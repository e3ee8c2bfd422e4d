import { REPORT_FORMATS } from '@lexmill/report';
import { type Command, Option } from 'commander';

/** Adds `--format`, `-o` and `--quiet`. The command itself must write any of `ownFormats`. */
export function addReportOptions(command: Command, ownFormats: readonly string[] = []): Command {
  return command
    .addOption(
      new Option(
        '-f, --format <format>',
        'default: by the extension of -o; table on a terminal; else tsv',
      ).choices([...REPORT_FORMATS, ...ownFormats]),
    )
    .option('-o, --output <file>', 'write the result here, not to standard output')
    .option('-q, --quiet', 'print no summary and no progress');
}
