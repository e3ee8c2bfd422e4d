// The flags of every command that reads a corpus.
import { INPUT_FORMATS } from '@lexmill/corpus/internal';
import { LANGUAGE_CODES } from '@lexmill/languages';
import { WORK_FOLDER } from '@lexmill/survey';
import { type Command, Option } from 'commander';
import { byteSize, collect, positiveNumber, wholeNumber } from './option-values.js';

/** Adds the options that bound what a count takes of the machine. */
export function addResourceOptions(command: Command): Command {
  return command
    .option('--threads <n>', 'default: one for each core, as far as --memory allows', positiveNumber)
    .option('--memory <size>', 'past this, counts go to disk (default: 2G)', byteSize)
    .option('--temp-dir <folder>', "where they go (default: the system's)");
}

/** Adds the `files` argument and the options for reading and counting them. */
export function addCorpusOptions(command: Command): Command {
  command
    .argument('[files...]', 'files, folders, globs or counts files; none or - is standard input')
    .optionsGroup('Reading the corpus:')
    .option('--field <name>', 'a JSON path, a column, an XML element or a language; may be repeated', collect)
    .addOption(new Option('--input-format <format>', 'default: detected').choices(INPUT_FORMATS))
    .option('--encoding <name>', 'default: detected')
    .addOption(
      new Option('-l, --language <code>', "the tokeniser's profile; default: the dictionary's").choices(
        LANGUAGE_CODES,
      ),
    )
    .option('--skip-bad', 'skip broken records, and say how many')
    .option('--max-ratio <n>', 'how many times a compressed file may grow (default: 500)', positiveNumber)
    .optionsGroup('Large corpora:');
  return addResourceOptions(command)
    .option('--resume', 'keep finished parts, and reuse those that a killed run with --resume left')
    .option('--queue <url>', 'have `lexmill worker`s count and correct, through this redis:// server')
    .option('--work-dir <folder>', `where --resume keeps parts (default: ${WORK_FOLDER})`)
    .optionsGroup('Options:');
}

export function addCutOptions(command: Command): Command {
  return command
    .option('--top <n>', 'only the first n rows', wholeNumber)
    .option('--min-count <n>', 'only words that occur at least n times', wholeNumber);
}
