import type { WordCounts } from '@lexmill/corpus';
import { grouped } from '@lexmill/io/internal';
import type { Command } from 'commander';

export interface SaveOptions {
  readonly output: string;
  readonly quiet?: boolean;
}

export function addSaveOptions(command: Command): Command {
  return command
    .requiredOption('-o, --output <file>', 'the counts file to write')
    .option('-q, --quiet', 'print no summary and no progress');
}

export async function saveCounts(counts: WordCounts, { output, quiet }: SaveOptions): Promise<void> {
  await counts.save(output);
  if (!quiet) process.stderr.write(`Wrote the counts of ${grouped(counts.total)} words to ${output}.\n`);
}
