import type { Command } from 'commander';

/** Adds `--model`, `--frequencies` and `--error-model`. */
export function addRankingOptions(command: Command): Command {
  return command
    .option('--model <file>', 'rank corrections in context, by this file from `lexmill learn`')
    .option('--frequencies <file>', 'rank corrections by these counts: "word count" lines or a .counts file')
    .option('--error-model <file>', 'price errors with this model, not the built-in one');
}

export function addRealWordsOption(command: Command): Command {
  return command.option(
    '--real-words',
    'with --model: also find slips that make another word, as form for from',
  );
}
