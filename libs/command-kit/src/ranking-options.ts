import type { Command } from 'commander';

/** Adds `--frequencies` and `--error-model`. */
export function addRankingOptions(command: Command): Command {
  return command
    .option('--frequencies <file>', 'rank corrections by these counts: "word count" lines or a .counts file')
    .option('--error-model <file>', 'price errors with this model, not the built-in one');
}
