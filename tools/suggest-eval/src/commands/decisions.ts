import { addExamples, addReportOptions } from '@lexmill/command-kit';
import { InputError } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { writeOutput } from '@lexmill/io/node';
import { type ReportOptions, writeReport } from '@lexmill/report';
import type { JobOptions } from '@lexmill/survey';
import { correctionsIn, readDecisions, REJECTED_FILE } from '@lexmill/survey/decisions';
import { Command } from 'commander';
import { decisionsReport, EXPORTS } from '../export-decisions.js';

async function run(
  file: string | undefined,
  options: ReportOptions & JobOptions & { decisions?: string },
): Promise<void> {
  if (file !== undefined && options.decisions !== undefined)
    throw new InputError('give a file or --decisions, not both');
  const decisions = readDecisions(file ?? options.decisions ?? REJECTED_FILE);
  const chosen = EXPORTS[options.format ?? ''];
  if (!chosen) return writeReport(decisionsReport(decisions), options);
  const all = correctionsIn(decisions);
  const corrections = all.filter((correction) => {
    const { wrong, place } = correction;
    const fault = chosen.fault(correction);
    if (fault) options.onWarning?.(`${place.file}:${place.line}: left out "${wrong}", as ${fault}`);
    return !fault;
  });
  await writeOutput(chosen.lines(corrections), options.output);
  const misspelt = [...decisions.byForm.values()].filter(({ verdict }) => verdict === 'misspelling').length;
  if (misspelt > all.length)
    options.onNote?.(
      `misspelt forms that have no correction, and were left out: ${grouped(misspelt - all.length)}`,
    );
}

export function command(): Command {
  const decisions = new Command('decisions')
    .description("list triage's decisions, or export their corrections as wrong->right or REP lines")
    .argument(
      '[file]',
      `the rejections, the record's folder or one person's file (default: ${REJECTED_FILE})`,
    )
    .option('--decisions <file>', 'the same, as other commands name it')
    .action(run);
  return addExamples(
    addReportOptions(decisions, Object.keys(EXPORTS)),
    'lexmill decisions -o decisions.xlsx',
    'lexmill decisions --format pairs -o typos.txt',
    'lexmill decisions triage-rejected.tsv --format rep',
  );
}
