// What a writer asks to have left alone, in check, proof, the pipe and the language server.
import { collect } from '@lexmill/command-kit';
import type { ProseOptions } from '@lexmill/documents';
import { compilePattern, parseSkippedCommands } from '@lexmill/documents/internal';
import type { Command } from 'commander';

export interface SkipOptions {
  /** Each may hold several names, with commas between them. */
  readonly skipCommand?: readonly string[];
  readonly skipPattern?: readonly string[];
  /** False to check passages whatever language they are marked as. */
  readonly languageMarks?: boolean;
}

/** The pipe has no use for language marks: its editor chooses the dictionary for a passage. */
export function addSkipOptions(command: Command, { hasLanguageMarks = true } = {}): Command {
  command
    .option(
      '--skip-command <names>',
      'LaTeX commands or environments that hold no prose, as name or name:COUNT',
      collect,
    )
    .option('--skip-pattern <regex>', 'skip what matches; may be repeated', collect);
  return hasLanguageMarks
    ? command.option('--no-language-marks', 'also check passages that are marked as another language')
    : command;
}

/** `languages` are the dictionary's. A bad name or pattern is refused now, before any file is read. */
export function proseOptions(options: SkipOptions, languages?: readonly string[]): ProseOptions {
  const skipCommands = options.skipCommand?.flatMap((names) => names.split(',').filter(Boolean));
  parseSkippedCommands(skipCommands);
  return {
    languages: options.languageMarks === false ? undefined : languages,
    skipCommands,
    skipPatterns: options.skipPattern?.map(compilePattern),
  };
}
