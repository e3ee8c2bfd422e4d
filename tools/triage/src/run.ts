// The three things that `lexmill triage` does: report, serve the workbench, or apply a spreadsheet.
import { InputError } from '@lexmill/io';
import { grouped, printable } from '@lexmill/io/internal';
import { noteInput } from '@lexmill/io/node';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { existsSync } from 'node:fs';
import type { DecisionFiles } from './decisions.js';
import { triageSummary } from './report.js';
import { openSubject } from './subject.js';
import type { Subject } from './triage-corpus.js';
import { triageJob, type TriageOptions } from './triage.js';

interface Options extends TriageOptions, ReportOptions {
  readonly serve?: boolean;
  readonly port?: number;
  readonly apply?: string;
}

function say(lines: readonly string[], { quiet }: Options): void {
  if (!quiet) for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

async function applySheet(
  sheet: string,
  { morphology, dictionary }: Subject,
  files: DecisionFiles,
): Promise<string[]> {
  const { entries, rejections, undecided } = await (
    await import('./sheet.js')
  ).readSheet(sheet, morphology, dictionary);
  const accepted = (await files.accept(entries)).length;
  const rejected = (await files.reject(rejections)).length;
  const repeated = entries.length + rejections.length - accepted - rejected;
  return [
    `Accepted ${grouped(accepted)} into ${files.accepted}; rejected ${grouped(rejected)} into ${files.rejected}.`,
    `Recorded already: ${grouped(repeated)}. Undecided: ${grouped(undecided)}.`,
  ];
}

export async function run(inputs: string[], options: Options): Promise<void> {
  if (options.apply !== undefined && inputs.length > 0)
    throw new InputError('--apply reads only its sheet; leave the corpus out');
  if (options.port !== undefined && !options.serve) throw new InputError('--port needs --serve');
  const format = chooseFormat(options);
  const { subject, files } = await openSubject(options);
  if (options.apply !== undefined) return say(await applySheet(options.apply, subject, files), options);

  // Asked before the work, and again after it, since the sheet may be saved meanwhile.
  const { output = '-' } = options;
  async function keepDecisions(): Promise<void> {
    if (output !== '-') await (await import('./sheet.js')).refuseFilledSheet(output);
  }
  await keepDecisions();
  noteInput(files.accepted);
  // A file that cannot take decisions should say so before the corpus is read.
  if (options.serve) await Promise.all([files.accept([]), files.reject([])]);
  const { result, report } = await triageJob(inputs, subject, {
    ...options,
    contexts: options.contexts ?? (options.serve ? 6 : undefined),
  });
  await keepDecisions();
  if (!options.serve) return writeReport(report(format), options);

  const { Session } = await import('./workbench/session.js');
  const { serveWorkbench } = await import('./workbench/server.js');
  const { url } = await serveWorkbench(new Session(result, files), options.port ?? 0);
  const resumed = [files.accepted, files.rejected].some(existsSync) ? 'are added' : 'go';
  say(
    [
      ...triageSummary(result),
      `Decisions ${resumed} to ${files.accepted} and ${files.rejected} at once; Ctrl-C stops the workbench.`,
    ],
    options,
  );
  process.stdout.write(`${url}\n`);
}
