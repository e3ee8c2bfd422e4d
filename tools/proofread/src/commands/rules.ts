import { addExamples, addReportOptions } from '@lexmill/command-kit';
import type { Place } from '@lexmill/io';
import { grouped } from '@lexmill/io/internal';
import { type Cell, type ReportOptions, writeReport } from '@lexmill/report';
import { Command } from 'commander';
import { addLanguageOption, addProofOptions, openFromFlags, type ProofFlags } from '../proof-options.js';

interface Options extends ProofFlags, ReportOptions {
  readonly list?: boolean;
}

export function command(): Command {
  const rules = new Command('rules')
    .description("run every proofing rule's examples, and print those that fail")
    .argument('[files...]', 'rule files or folders to add to the built-in rules')
    .option('--list', 'print every rule, with its weight and its number of examples');
  return addExamples(
    addReportOptions(addProofOptions(addLanguageOption(rules))),
    'lexmill rules -l cy',
    'lexmill rules -l cy house-style.rules',
    'lexmill rules -l cy --list',
  ).action(run);
}

const where = ({ file, line }: Place): string => `${file}:${line}`;

async function run(files: string[], options: Options): Promise<void> {
  const reader = await openFromFlags(
    { ...options, rules: [...(options.rules ?? []), ...files] },
    { thesauri: false },
  );
  const results = (await import('@lexmill/proof/internal')).runExamples(reader);
  const failures = results.flatMap(({ name, failures }) =>
    failures.map(({ place, reason }): Cell[] => [where(place), name, reason]),
  );
  const listing = results.map(
    ({ name, kind, sure, weight, examples, failures, place, family, style }): Cell[] => [
      ...[name, kind, sure, Number.isFinite(weight) ? weight : null, examples, failures.length, where(place)],
      ...[family ?? '', style],
    ],
  );
  const names = options.list
    ? ['rule', 'kind', 'sure', 'weight', 'examples', 'failures', 'place', 'family', 'style']
    : ['place', 'rule', 'failure'];
  // A family is one rule, however many rows it has.
  const counted = (kind: string): string =>
    grouped(
      new Set(results.flatMap((result) => (result.kind === kind ? (result.family ?? result.name) : []))).size,
    );
  const examples = grouped(results.reduce((sum, result) => sum + result.examples, 0));
  const summary = [
    `${counted('mutation')} mutation rules, ${counted('grammar')} grammar rules and ` +
      `${counted('exception')} exceptions; ${examples} examples, ${grouped(failures.length)} failed.`,
  ];
  if (failures.length > 0) process.exitCode = 1;
  const columns = names.map((name) => ({ name }));
  await writeReport({ title: 'Rules', columns, rows: options.list ? listing : failures, summary }, options);
}
