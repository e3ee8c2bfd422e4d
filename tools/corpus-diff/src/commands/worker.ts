import { addExamples, addResourceOptions } from '@lexmill/command-kit';
import { budgetFor, type CorpusOptions } from '@lexmill/survey';
import { Command } from 'commander';

async function run(options: CorpusOptions & { queue: string; root: string }): Promise<void> {
  const { serve } = await import('@lexmill/cluster/serve');
  await serve({ ...options, budget: budgetFor(options) });
}

export function command(): Command {
  const worker = new Command('worker')
    .description('do the jobs of commands that were given --queue')
    .requiredOption('--queue <url>', 'the redis:// server')
    .requiredOption('--root <folder>', 'read nothing outside this folder')
    .option('-q, --quiet', 'do not log each job')
    .action(run);
  return addExamples(
    addResourceOptions(worker),
    'lexmill worker --queue redis://localhost:6379 --root /data',
  );
}
