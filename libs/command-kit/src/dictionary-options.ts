import { DEFAULT_DICTIONARY } from '@lexmill/dictionaries';
import { BUILT_IN_SPECS } from '@lexmill/languages';
import { type Command, Option } from 'commander';
import { collect, positiveNumber } from './option-values.js';

/** Adds the options that change how any dictionary is opened. */
export function addOpenOptions(command: Command): Command {
  return command
    .option('--interrogative', 'Hebrew lexicons: accept the interrogative he')
    .option('--object-suffixes', "Hebrew lexicons: accept verbs' object suffixes")
    .option('--no-object-suffixes', 'Hebrew lexicons: reject them')
    .option('--grammar <file>', 'Hebrew lexicons: use this prefix grammar')
    .addOption(
      new Option('--side <side>', '.att files: the side that holds the words').choices(['input', 'output']),
    )
    .option('--timeout <seconds>', 'give up on a pipe: checker that is silent this long', positiveNumber);
}

/** Adds `-d`, whose value is `options.dictionary`: one SPEC, or with `several` a list of them. */
export function addDictionaryOptions(command: Command, { several = false } = {}): Command {
  const flags = '-d, --dictionary <spec>';
  const kinds = `${BUILT_IN_SPECS.join(', ')}, a path, pipe:COMMAND, A+B or A~B`;
  if (several) command.option(flags, `a checker, once for each: ${kinds}`, collect);
  else command.option(flags, kinds, DEFAULT_DICTIONARY);
  return addOpenOptions(command);
}
