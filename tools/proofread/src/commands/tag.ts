import { addExamples, addReportOptions } from '@lexmill/command-kit';
import { type Cell, type ReportOptions, writeReport } from '@lexmill/report';
import { Command } from 'commander';
import { addLanguageOption, addProofOptions, openFromFlags, type ProofFlags } from '../proof-options.js';

export function command(): Command {
  const tag = new Command('tag')
    .description('show the readings that the tagger leaves in a Welsh sentence, which are what rules see')
    .argument('<words...>', 'the sentence');
  return addExamples(
    addReportOptions(addProofOptions(addLanguageOption(tag))),
    'lexmill tag -l cy "y dyn a welodd gi a chath"',
  ).action(run);
}

async function run(words: string[], options: ProofFlags & ReportOptions): Promise<void> {
  const reader = await openFromFlags(options, { thesauri: false, opensLazily: true });
  const rows = reader.tag(words.join(' ')).flatMap(({ text, readings, isListed }, index): Cell[][] => {
    if (readings.length === 0) return [[index + 1, text, '', '', '', {}, false]];
    return readings.map(({ lemma, pos, mutation, features }) => [
      ...[index + 1, text, lemma, pos, mutation, features, !isListed],
    ]);
  });
  const columns = ['position', 'word', 'lemma', 'pos', 'mutation', 'features', 'guessed'].map((name) => ({
    name,
  }));
  await writeReport({ title: 'Tags', columns, rows }, options);
}
