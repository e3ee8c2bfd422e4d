// The three things that `lexmill triage` does: report, serve the workbench, or apply a spreadsheet.
import { InputError } from '@lexmill/io';
import { grouped, printable } from '@lexmill/io/internal';
import { noteInput } from '@lexmill/io/node';
import { chooseFormat, type ReportOptions, writeReport } from '@lexmill/report';
import { UseIndex } from '@lexmill/survey';
import { cellOf, type Choice, isRejection } from '@lexmill/survey/decisions';
import { tmpdir } from 'node:os';
import { type DecisionFiles, keyOf } from './decisions/decision-files.js';
import { triageSummary } from './report.js';
import { CURRENT_SPEC } from './row.js';
import { openSubject } from './subject.js';
import type { Subject } from './triage-corpus.js';
import { triageJob, type TriageOptions } from './triage.js';

interface Options extends TriageOptions, ReportOptions {
  readonly serve?: boolean;
  readonly port?: number;
  readonly apply?: string;
  readonly author?: string;
}

function say(lines: readonly string[], { quiet }: Options): void {
  if (!quiet) for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

async function applySheet(sheet: string, subject: Subject, files: DecisionFiles): Promise<string[]> {
  const { morphology, dictionary, decisions } = subject;
  const { choices, undecided } = await (await import('./sheet.js')).readSheet(sheet, morphology, dictionary);
  // No list holds what is put off, so the record says whether that is new.
  const sameness = ({ forms, note }: Choice): string => `${forms.join(' ')}\t${cellOf(note)}`;
  const putOff = new Set(decisions.standing.filter(({ verdict }) => verdict === 'later').map(sameness));
  const isNew = ([first]: readonly Choice[]): boolean =>
    first.verdict !== 'later' || !putOff.has(sameness(first));
  const added = [
    ...new Map((await files.add(choices.filter(isNew), 'skip')).map((each) => [keyOf(each), each])).values(),
  ];
  const counted = (test: (choice: Choice) => boolean): number => added.filter(test).length;
  const later = counted(({ verdict }) => verdict === 'later');
  const current = counted(({ verdict, note }) => verdict === 'ignore' && note.includes(CURRENT_SPEC));
  const { accepted, rejected } = files.paths;
  return [
    `Accepted ${grouped(counted(({ verdict }) => verdict === 'accept'))} into ${accepted}; rejected ${grouped(counted(isRejection))} into ${rejected}.`,
    `Recorded already: ${grouped(choices.length - added.length)}. Undecided: ${grouped(undecided)}.`,
    ...(later > 0 ? [`Put off for later: ${grouped(later)}.`] : []),
    ...(current > 0
      ? [`Set aside as current spellings: ${grouped(current)}. They need no entries: use -d ${CURRENT_SPEC}.`]
      : []),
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
  Object.values(files.paths).forEach(noteInput);
  // A file that cannot take decisions should say so before the corpus is read.
  if (options.serve) await files.check();
  const uses = options.serve ? new UseIndex(options.tempDir ?? tmpdir()) : undefined;
  const { result, report } = await triageJob(
    inputs,
    subject,
    {
      ...options,
      contexts: options.contexts ?? (options.serve ? 6 : undefined),
    },
    uses,
  );
  await keepDecisions();
  if (!uses) return writeReport(report(format), options);

  const { Session } = await import('./workbench/session.js');
  const { serveWorkbench } = await import('./workbench/server.js');
  const { url } = await serveWorkbench(new Session(result, files, uses), options.port ?? 0);
  say(
    [
      ...triageSummary(result),
      `Decisions go to ${files.paths.accepted} and ${files.paths.rejected} at once, and to ${files.record}, signed ${files.author}.`,
      'Ctrl-C stops the workbench.',
    ],
    options,
  );
  process.stdout.write(`${url}\n`);
}
