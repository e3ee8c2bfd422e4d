import { addDictionaryOptions, addExamples, addReportOptions } from '@lexmill/command-kit';
import { type DictionaryOptions, openOptions } from '@lexmill/dictionaries';
import { grouped } from '@lexmill/io/internal';
import { writeOutput } from '@lexmill/io/node';
import { chooseFormat, type Report, type ReportOptions, writeReport } from '@lexmill/report';
import type { JobOptions } from '@lexmill/survey';
import { Command, InvalidArgumentError, Option } from 'commander';
import { baselineText, newFindings } from '../lint/baseline.js';
import { type Finding, RULES } from '../lint/rules.js';

interface Options extends DictionaryOptions, ReportOptions, JobOptions {
  readonly dictionary: string;
  readonly disable?: string[];
  readonly only?: string[];
  readonly baseline?: string;
  readonly writeBaseline?: string;
}

/** A severity stands for all its rules. */
function ruleList(value: string, earlier: string[] = []): string[] {
  const rules = value.split(',').flatMap((name) => {
    const named = Object.entries(RULES).filter((names) => names.includes(name.trim()));
    if (named.length > 0) return named.map(([rule]) => rule);
    throw new InvalidArgumentError(`Give error, warning, note or some of: ${Object.keys(RULES).join(', ')}.`);
  });
  return [...earlier, ...rules];
}

function tally(findings: readonly Finding[]): string {
  const counts = Object.keys(RULES)
    .map((rule) => ({ rule, count: findings.filter((finding) => finding.rule === rule).length }))
    .filter(({ count }) => count > 0);
  if (counts.length === 0) return 'No findings.';
  const each = counts.map(({ rule, count }) => `${grouped(count)} ${rule}`).join(', ');
  return `${grouped(findings.length)} ${findings.length === 1 ? 'finding' : 'findings'}: ${each}.`;
}

function reportOf(findings: readonly Finding[], summary: string[], options: Options): Report {
  // A terminal has no room for the text, which the place leads to anyway.
  const columns = [
    'file',
    'line',
    'rule',
    'severity',
    'message',
    'cure',
    ...(chooseFormat(options) === 'table' ? [] : ['text']),
  ];
  return {
    title: `Faults of ${options.dictionary}`,
    columns: columns.map((name) => ({ name, kind: name === 'line' ? 'number' : undefined })),
    rows: findings.map(({ file, line, rule, message, cure, text }) =>
      [file, line, rule, RULES[rule], message, cure, text].slice(0, columns.length),
    ),
    summary,
  };
}

async function lint(options: Options): Promise<void> {
  const { disable = [], only, baseline, writeBaseline, onNote } = options;
  const isOn = (rule: string): boolean => !disable.includes(rule) && (only?.includes(rule) ?? true);
  const { lintSpec } = await import('../lint/lint-spec.js');
  const findings = await lintSpec(options.dictionary, { ...openOptions(options), isOn, onNote });
  if (writeBaseline !== undefined) {
    await writeOutput([baselineText(findings)], writeBaseline);
    return onNote?.(`${writeBaseline}: ${tally(findings)}`);
  }
  const { fresh, mended } =
    baseline === undefined ? { fresh: findings, mended: 0 } : newFindings(findings, baseline, isOn);
  const summary = [tally(fresh)];
  if (baseline !== undefined)
    summary.push(`Known from ${baseline}: ${grouped(findings.length - fresh.length)}.`);
  if (mended > 0) summary.push(`No longer found: ${grouped(mended)}; --write-baseline drops them.`);
  // Settled first, so that the gate holds even if the reader of the rows stops early.
  if (fresh.length > 0) process.exitCode = 1;
  await writeReport(reportOf(fresh, summary, options), options);
}

export function command(): Command {
  const lintCommand = new Command('lint')
    .description('find faults in Hunspell files or a Hebrew lexicon')
    .option('--disable <rules>', 'switch off these rules, or those of a severity; may be repeated', ruleList)
    .option('--only <rules>', 'switch off all others', ruleList)
    .option('--baseline <file>', 'report only the faults that are not in this file')
    .addOption(
      new Option('--write-baseline <file>', "write today's faults there, and exit with 0").conflicts(
        'baseline',
      ),
    )
    .action(lint);
  return addExamples(
    addReportOptions(addDictionaryOptions(lintCommand)),
    'lexmill lint -d ./de_DE --disable note',
    'lexmill lint -d he+our-words.dat',
    'lexmill lint -d ./nl --write-baseline known.txt && lexmill lint -d ./nl --baseline known.txt',
  );
}
