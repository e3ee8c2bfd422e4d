import {
  addDecisionsOption,
  addDictionaryOptions,
  addExamples,
  addRankingOptions,
  addRealWordsOption,
  wholeNumber,
} from '@lexmill/command-kit';
import { Command, Option } from 'commander';
import { MODES } from '../ispell/modes.js';
import type { PipeOptions } from '../ispell/run-pipe.js';
import { addSkipOptions } from '../skip-options.js';

/** Editors read the first version number to learn what the protocol can do. */
const BANNER = `@(#) International Ispell Version 3.2.06 (but really lexmill ${LEXMILL_VERSION})\n`;

/** Editors pass these to whatever they take for ispell. */
const IGNORED_FLAGS = [
  '-B',
  '-C',
  '-m',
  '-P',
  '-S',
  '-b',
  '-x',
  '-c',
  '-n',
  '-T <type>',
  '-w <characters>',
  '--sug-mode <mode>',
  '--run-together',
];

export function command(): Command {
  const pipe = new Command('pipe')
    .description('speak the ispell pipe protocol to an editor, as "lexmill -a" does')
    .argument('[files...]', 'for -l');
  addDictionaryOptions(pipe)
    .option('-a', 'answer each line of standard input (the default)')
    .option('-l', 'list the misspelt words, and nothing else; "lexmill list" does the same')
    .option('-v', 'print the banner and stop; -vv does the same')
    .option('-p, --personal <file>', 'the personal dictionary (default: ~/.config/lexmill/personal.txt)')
    .option('--encoding <name>', 'default: UTF-8, or the code page for a line that is not UTF-8')
    .option('-i [encoding]', 'the same as --encoding; with no value, check English too')
    .option('-t', 'the input is LaTeX')
    .option('-H', 'the input is HTML')
    .option('--mode <name>', `what the input is, as in Aspell: ${MODES.join(', ')}`)
    .option('--lang <code>', 'choose the dictionary by its language, unless -d is given')
    .option('-D', 'list the dictionaries on standard error')
    .option('-W <length>', 'accept all words of up to this length', wholeNumber)
    .option('--suggestions <count>', 'corrections for each word', wholeNumber, 10);
  addSkipOptions(pipe, { hasLanguageMarks: false });
  for (const flags of IGNORED_FLAGS) pipe.addOption(new Option(flags).hideHelp());
  addRealWordsOption(addRankingOptions(addDecisionsOption(pipe))).addHelpText(
    'after',
    `\nAccepted and ignored: ${IGNORED_FLAGS.join(' ')}`,
  );
  return addExamples(
    pipe,
    "echo '^helo world' | lexmill -a -d he+en",
    'lexmill -l -d en < letter.txt',
  ).action(async (files: string[], options: PipeOptions & { v?: boolean }) => {
    if (options.v) return void process.stdout.write(BANNER);
    const isDictionaryChosen = pipe.getOptionValueSource('dictionary') === 'cli';
    const { runPipe } = await import('../ispell/run-pipe.js');
    await runPipe(files.filter(Boolean), { ...options, isDictionaryChosen }, BANNER);
  });
}
