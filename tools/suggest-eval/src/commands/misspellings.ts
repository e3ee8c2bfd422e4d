import {
  addCorpusOptions,
  type CorpusOptions,
  countCorpus,
  rulesFor,
} from '@lexmill/command-kit/corpus-options';
import {
  addRankingOptions,
  prepareCorrector,
  type RankingOptions,
} from '@lexmill/command-kit/corrector-options';
import {
  addDictionaryOptions,
  type DictionaryOptions,
  openOptions,
} from '@lexmill/command-kit/dictionary-options';
import { addExamples } from '@lexmill/command-kit/examples';
import { addReportOptions, chooseFormat, type ReportOptions, writeReport } from '@lexmill/command-kit/report';
import {
  addCutOptions,
  coverageSummary,
  type CutOptions,
  findUnknown,
} from '@lexmill/command-kit/unknown-words';
import { entriesOf } from '@lexmill/corpus/counting/batch';
import { openDictionary } from '@lexmill/speller/node';
import { Command, Option } from 'commander';
import { corpusFrequencies } from '../misspellings/corpus-frequencies.js';
import { diagnose, type Diagnosis, isError } from '../misspellings/diagnose.js';
import { misspellingsReport } from '../misspellings/misspellings-report.js';
import { share } from '../share-option.js';

interface Options extends CorpusOptions, CutOptions, DictionaryOptions, RankingOptions, ReportOptions {
  readonly dictionary: string;
  readonly minConfidence: number;
  readonly only?: 'errors' | 'unlisted';
  readonly thorough?: boolean;
}

async function run(files: string[], options: Options): Promise<void> {
  const { only, top = Infinity } = options;
  const format = chooseFormat(options);
  const dictionary = await openDictionary(options.dictionary, openOptions(options));
  const correctorFor = await prepareCorrector(dictionary, { ...options, quick: !options.thorough });
  const counts = await countCorpus(files, rulesFor([dictionary], options), options);
  const unknown = await findUnknown(counts, dictionary, { ...options, top: undefined });
  const corrector = correctorFor(corpusFrequencies(counts, unknown.distinct));
  const diagnoses: Diagnosis[] = [];
  for (const [word, count] of entriesOf(unknown.ranked)) {
    if (diagnoses.length >= top) break;
    const diagnosis = diagnose(word, count, dictionary.speller!, corrector, options.minConfidence);
    if (!only || isError(diagnosis) === (only === 'errors')) diagnoses.push(diagnosis);
  }
  const coverage = coverageSummary(counts, unknown, dictionary.spec);
  await writeReport(misspellingsReport(diagnoses, { coverage, format, only }), options);
}

export function command(): Command {
  const misspellings = new Command('misspellings')
    .description("rank a corpus's misspellings by frequency, with corrections and kinds of error")
    .action(run);
  addRankingOptions(addCutOptions(addDictionaryOptions(misspellings)))
    .addOption(
      new Option('--only <group>', 'the errors, or the names and missing entries').choices([
        'errors',
        'unlisted',
      ]),
    )
    .option(
      '--min-confidence <percent>',
      'set a word apart if it is less likely than this to be an error',
      share,
      0.5,
    )
    .option('--thorough', 'search as far as `suggest` does, which is several times slower');
  addCorpusOptions(addReportOptions(misspellings));
  return addExamples(
    misspellings,
    'lexmill misspellings comments.tsv --top 20',
    'lexmill misspellings -d en essays/ --only errors -o report.html',
  );
}
