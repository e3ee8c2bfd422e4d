import { withQueue } from '@lexmill/cluster';
import { addCorpusOptions, addDictionaryOptions, addDocumentOption, addExamples } from '@lexmill/command-kit';
import type { Shard } from '@lexmill/corpus/internal';
import { type DictionaryOptions, openDictionary, openOptions } from '@lexmill/dictionaries';
import { countCorpus, type CountingOptions, rulesFor, surveyCorpus } from '@lexmill/survey';
import { Command, InvalidArgumentError } from 'commander';
import { addSaveOptions, saveCounts, type SaveOptions } from '../save-counts.js';

type Options = CountingOptions & DictionaryOptions & SaveOptions & { dictionary: string };

function shard(value: string): Shard {
  const [index, of] = /^(\d+)\/(\d+)$/.exec(value)?.slice(1).map(Number) ?? [];
  if (!(index >= 1 && index <= of)) throw new InvalidArgumentError('Give I/N, with I from 1 to N.');
  return { index, of };
}

async function run(files: string[], options: Options): Promise<void> {
  const dictionaries = options.language
    ? []
    : [await openDictionary(options.dictionary, openOptions(options))];
  const settings = withQueue({ ...options, readers: dictionaries });
  if (!options.evidence || dictionaries.length === 0)
    return saveCounts(await countCorpus(files, rulesFor(dictionaries, options), settings), options);
  const { counts, evidence } = await surveyCorpus(files, dictionaries[0], settings);
  await saveCounts(counts, options, evidence.sightings);
}

export function command(): Command {
  const count = new Command('count')
    .description('count a corpus once, into a file that the other commands take in its place')
    .option('--shard <i/n>', 'count only the i-th of n equal shares', shard)
    .action(run);
  addCorpusOptions(addDictionaryOptions(addSaveOptions(addDocumentOption(count))));
  return addExamples(
    count,
    'lexmill count hewiki.xml.bz2 -o hewiki.counts',
    'lexmill count -d eu crawl/ --shard 3/8 -o part3.counts',
  );
}
