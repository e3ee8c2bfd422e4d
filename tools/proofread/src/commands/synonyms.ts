import { addExamples, addReportOptions } from '@lexmill/command-kit';
import { type Cell, type ReportOptions, writeReport } from '@lexmill/report';
import { Command } from 'commander';
import {
  addLanguageOption,
  addProofOptions,
  addThesaurusOption,
  openFromFlags,
  type ProofFlags,
} from '../proof-options.js';

export function command(): Command {
  const synonyms = new Command('synonyms')
    .description('list Welsh synonyms, inflected and mutated like the word they replace')
    .argument('<words...>', 'words; or phrases in quotes, in which each word is fitted to its neighbours');
  return addExamples(
    addReportOptions(addThesaurusOption(addProofOptions(addLanguageOption(synonyms)))),
    'lexmill synonyms -l cy rhedais',
    'lexmill synonyms -l cy "i esbonio" --thesaurus th_cy_GB.dat',
  ).action(run);
}

async function run(phrases: string[], options: ProofFlags & ReportOptions): Promise<void> {
  const reader = await openFromFlags(options);
  const lacking: string[] = [];
  const rows = phrases.flatMap((phrase) => {
    const found = reader
      .tag(phrase)
      .flatMap(
        ({ text, start }) => reader.synonyms(phrase, start)?.synonyms.map((one): Cell[] => [text, one]) ?? [],
      );
    if (found.length === 0) lacking.push(phrase);
    return found;
  });
  const summary = lacking.length > 0 ? [`No synonyms for ${lacking.join(', ')}.`] : [];
  await writeReport(
    { title: 'Synonyms', columns: [{ name: 'word' }, { name: 'synonym' }], rows, summary },
    options,
  );
}
