import {
  addDecisionsOption,
  addDictionaryOptions,
  addExamples,
  addRankingOptions,
  positiveNumber,
} from '@lexmill/command-kit';
import { InputError } from '@lexmill/io';
import { writeOutput } from '@lexmill/io/node';
import { type DecisionOptions, openWithDecisions } from '@lexmill/survey/decisions';
import { Command, Option } from 'commander';
import { suggestionLines, type SuggestOptions, typedWords } from '../suggestion-lines.js';

type Options = DecisionOptions & SuggestOptions & { dictionary: string; encoding?: string; output?: string };

async function run(words: string[], options: Options): Promise<void> {
  if (words.length === 0 && process.stdin.isTTY)
    throw new InputError('give a word, or - to type one on each line');
  const opened = await openWithDecisions(options.dictionary, options);
  const isPiped = words.length === 0 || (words.length === 1 && words[0] === '-');
  await writeOutput(
    suggestionLines(isPiped ? typedWords(options.encoding) : [words], opened, options),
    options.output,
  );
}

export function command(): Command {
  const suggest = new Command('suggest')
    .description('correct single words: a line for each, with its suggestions after tabs')
    .argument('[words...]', 'default: one on each line of standard input')
    .action(run);
  addDecisionsOption(addRankingOptions(addDictionaryOptions(suggest)))
    .addOption(
      new Option('--order <order>', "by likelihood, or exactly Hunspell's list")
        .choices(['ranked', 'hunspell'])
        .default('ranked'),
    )
    .option('--explain', 'say after each suggestion what kind of error or edit it stands for')
    .option('-n, --limit <n>', 'at most this many; default: 10 when ranked', positiveNumber)
    .option('--always', 'suggest for words that are right too')
    .option('--encoding <name>', 'of standard input; default: detected')
    .option('-o, --output <file>', 'write the result here, not to standard output');
  return addExamples(
    suggest,
    'lexmill suggest -d en --explain definately nessesary',
    'lexmill suggest -d de_DE --order hunspell < words.txt',
  );
}
