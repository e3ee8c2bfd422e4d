import { addDictionaryOptions, addExamples, warn, wholeNumber } from '@lexmill/command-kit';
import { type DictionaryOptions, openOptions, openSpeller } from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { writeOutput } from '@lexmill/io/node';
import { countListed } from '@lexmill/speller';
import { Command } from 'commander';

interface Options extends DictionaryOptions {
  readonly dictionary: string;
  readonly count?: boolean;
  readonly depth?: number;
  readonly output?: string;
}

function* lines(words: Iterable<string>): Generator<string> {
  for (const word of words) yield `${word}\n`;
}

async function expand(options: Options): Promise<void> {
  const { dictionary: spec, depth, output } = options;
  const speller = await openSpeller(spec, openOptions(options));
  if (!speller.listWords)
    throw new InputError(`"${spec}" cannot list its words; give Hunspell files, a lexicon or a word list`);
  if (!options.count) return writeOutput(lines(speller.listWords({ depth })), output);
  const { count, isExact } = countListed(speller, { depth });
  if (!isExact) warn(`too many words to count: ${grouped(count)} is an estimate; --depth lists fewer`);
  return writeOutput([`${count}\n`], output);
}

export function command(): Command {
  const expandCommand = new Command('expand')
    .description("list a dictionary's words, each once and one to a line, leaving out compounds")
    .option('--count', 'print only how many words there would be')
    .option('--depth <affixes>', 'put at most this many affixes on a stem', wholeNumber)
    .option('-o, --output <file>', 'write to this file')
    .action(expand);
  return addExamples(
    addDictionaryOptions(expandCommand),
    'lexmill expand -d cy -o welsh-words.txt',
    'lexmill expand -d eu --count',
    'lexmill expand -d eu --depth 1 | head',
  );
}
