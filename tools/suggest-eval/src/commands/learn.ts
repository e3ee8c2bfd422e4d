import { withQueue } from '@lexmill/cluster';
import { addCorpusOptions, addDictionaryOptions, addExamples, byteSize, collect } from '@lexmill/command-kit';
import { grouped, printable } from '@lexmill/io/internal';
import { Command } from 'commander';
import { addPairOptions } from '../eval/pair-options.js';
import { learnJob, type LearnOptions } from '../learn/learn.js';

const some = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

async function run(files: string[], options: LearnOptions & { readonly quiet?: boolean }): Promise<void> {
  const learnt = await learnJob(files, withQueue(options));
  if (options.quiet) return;
  const source = learnt.pairs > 0 ? `with ${some(learnt.pairs, 'pair')}` : "from the corpus's own errors";
  const size =
    learnt.bytes < 1e6 ? `${Math.ceil(learnt.bytes / 1e3)} kB` : `${(learnt.bytes / 1e6).toFixed(1)} MB`;
  const lines = [
    `Read ${some(learnt.words, 'word')}, and mended ${some(learnt.errorsMended, 'distinct error')} before learning.`,
    learnt.rules > 0
      ? `Learnt ${some(learnt.rules, 'error rule')} ${source}.`
      : 'The error costs are unchanged.',
    `Wrote ${some(learnt.vocabulary, 'word')}, ${some(learnt.bigrams, 'bigram')} and ` +
      `${some(learnt.trigrams, 'trigram')} to ${printable(options.output)} (${size}).`,
  ];
  process.stderr.write(`${lines.join('\n')}\n`);
}

export function command(): Command {
  const learn = new Command('learn')
    .description('learn word order and error costs from a corpus, into a file for --model')
    .requiredOption('-o, --output <file>', 'the model to write, such as corpus.lm')
    .option('--max-size <size>', 'drop rare word sequences until the model fits (default: 25M)', byteSize)
    .option('--pairs <file>', 'misspellings with their corrections; may be repeated', collect)
    .option('--decisions <file>', "also learn from the corrections among triage's decisions")
    .action(run);
  addPairOptions(learn)
    .option('--error-model <file>', 'start from these error costs, not the built-in ones')
    .option('--write-error-model <file>', 'also write the error costs, in the format of --error-model')
    .option('-q, --quiet', 'print no summary and no progress');
  addCorpusOptions(addDictionaryOptions(learn));
  return addExamples(
    learn,
    'lexmill learn -d es_ES essays/ -o es.lm',
    'lexmill learn hewiki.xml.bz2 --decisions triage-rejected.tsv --write-error-model he.model -o he.lm',
  );
}
