import type { OpenOptions } from '@lexmill/speller/node';
import { type Command, Option } from 'commander';
import { collect, positiveNumber } from './option-values.js';
import { warn } from './output.js';

export interface DictionaryOptions {
  readonly interrogative?: boolean;
  readonly objectSuffixes?: boolean;
  readonly grammar?: string;
  readonly side?: 'input' | 'output';
  readonly timeout?: number;
}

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
  const kinds = 'he, he-2017, cy, eu, en, a path, pipe:COMMAND or A+B';
  if (several) command.option(flags, `a checker, once for each: ${kinds}`, collect);
  else command.option(flags, kinds, 'he');
  return addOpenOptions(command);
}

/** What to pass to `openDictionary` or `openSpeller`. */
export function openOptions(options: DictionaryOptions): OpenOptions {
  const { interrogative, objectSuffixes, grammar, side, timeout } = options;
  return { interrogative, objectSuffixes, grammar, side, timeoutSeconds: timeout, onWarning: warn };
}
