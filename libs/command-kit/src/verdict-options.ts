import { type Command, Option } from 'commander';
import { collect } from './option-values.js';

/** Adds `--other`, for a command that gives verdicts. */
export function addVerdictOptions(command: Command): Command {
  return command.option(
    '--other <spec>',
    'a word that this dictionary accepts is no error; may be repeated',
    collect,
  );
}

/** Adds `--document`, for a command that gathers evidence from a corpus. */
export function addDocumentOption(command: Command): Command {
  const help = 'what to count as one (default: each of several text files; else a line or record)';
  return command.addOption(new Option('--document <unit>', help).choices(['file', 'record']));
}

export function addDecisionsOption(command: Command): Command {
  return command.option('--decisions <file>', 'obey what was decided in triage, as in triage-rejected.tsv');
}
