import { addExamples } from '@lexmill/command-kit';
import { type CorpusOptions, countCorpus, mergedSightings, MOST_WATCHED } from '@lexmill/survey';
import { Command } from 'commander';
import { addSaveOptions, saveCounts, type SaveOptions } from '../save-counts.js';

async function run(files: string[], options: CorpusOptions & SaveOptions): Promise<void> {
  const counts = await countCorpus(files, undefined, options);
  await saveCounts(counts, options, options.evidence ? mergedSightings(counts, MOST_WATCHED) : undefined);
}

export function command(): Command {
  const merge = new Command('merge')
    .description('add counts files together')
    .argument('<files...>', 'counts files, folders of them or globs')
    .action(run);
  return addExamples(addSaveOptions(merge), 'lexmill merge part*.counts -o crawl.counts');
}
