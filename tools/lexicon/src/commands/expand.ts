import { addDictionaryOptions, addExamples, warn, wholeNumber } from '@lexmill/command-kit';
import { type DictionaryOptions, openOptions, openSpeller } from '@lexmill/dictionaries';
import { estimateWords } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { writeOutput } from '@lexmill/io/node';
import { countListed, hunspellsOf } from '@lexmill/speller';
import { Command, Option } from 'commander';

interface Options extends DictionaryOptions {
  readonly dictionary: string;
  readonly count?: boolean;
  readonly depth?: number;
  readonly outdated?: boolean;
  readonly output?: string;
}

/** Listing this many takes about an hour, and ten gigabytes. */
const TOO_MANY = 5e8;

function* lines(words: Iterable<string>): Generator<string> {
  for (const word of words) yield `${word}\n`;
}

async function expand(options: Options): Promise<void> {
  const { dictionary: spec, depth, output } = options;
  const speller = await openSpeller(spec, openOptions(options));
  if (options.outdated) {
    if (!speller.listOutdated) throw new InputError(`"${spec}" marks no spellings as outdated; he-2017 does`);
    return writeOutput(lines(speller.listOutdated()), output);
  }
  if (!speller.listWords)
    throw new InputError(`"${spec}" cannot list its words; give Hunspell files, a lexicon or a word list`);
  if (!options.count) {
    const estimate = hunspellsOf(speller).reduce(
      (sum, dictionary) => sum + estimateWords(dictionary, depth),
      0,
    );
    if (estimate > TOO_MANY)
      warn(
        `${spec} has about ${grouped(Number(estimate.toPrecision(2)))} words, which will take hours or more; --depth 1 lists fewer`,
      );
    return writeOutput(lines(speller.listWords({ depth })), output);
  }
  const { count, isExact } = countListed(speller, { depth });
  if (!isExact) warn(`too many words to count: ${grouped(count)} is an estimate; --depth lists fewer`);
  return writeOutput([`${count}\n`], output);
}

export function command(): Command {
  const expandCommand = new Command('expand')
    .description("list a dictionary's words, each once and one to a line, leaving out compounds")
    .option('--count', 'print only how many words there would be')
    .option('--depth <affixes>', 'put at most this many affixes on a stem', wholeNumber)
    .addOption(
      new Option('--outdated', 'he-2017: list only the spellings that the 2017 rules replaced').conflicts([
        'count',
        'depth',
      ]),
    )
    .option('-o, --output <file>', 'write to this file')
    .action(expand);
  return addExamples(
    addDictionaryOptions(expandCommand),
    'lexmill expand -d cy -o welsh-words.txt',
    'lexmill expand -d eu --count',
    'lexmill expand -d eu --depth 1 | head',
  );
}
