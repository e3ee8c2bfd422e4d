// What `check` and `proof` share: read the inputs, place the findings, print them, and write corrections.
import { warn } from '@lexmill/command-kit';
import { listInputs } from '@lexmill/corpus';
import { STANDARD_INPUT } from '@lexmill/corpus/internal';
import type { ProseDocument } from '@lexmill/documents';
import { InputError } from '@lexmill/io';
import { grouped, printable } from '@lexmill/io/internal';
import { rewriteFile, writeAtomically, writeOutput } from '@lexmill/io/node';
import { type Cell, chooseFormat, type Column, jsonLines, writeReport } from '@lexmill/report';
import { type Finder, type Finding, inStyleOf, UNKNOWN_WORD } from './finding.js';
import type { ReviewOptions } from './review-options.js';
import { readSections } from './sections.js';

interface Placed extends Omit<Finding, 'start' | 'end' | 'sure'> {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly fixed: boolean;
}

const FIELDS = ['file', 'line', 'column', 'text', 'rule', 'kind', 'message', 'suggestions'] as const;

/** Corrections are slow to find, so findings are printed a few at a time. */
const BATCH = 32;

/** Stops an in-place write that would change nothing, so that the file keeps its date. */
const UNCHANGED = new Error('unchanged');

/** Runs `find` over every input. Sets the exit status to 1 if a finding is left uncorrected. */
export async function review(inputs: readonly string[], options: ReviewOptions, find: Finder): Promise<void> {
  const files = await listInputs(inputs);
  const target = chooseTarget(files, options);
  const totals = { files: 0, found: 0, fixed: 0 };

  async function* batches(): AsyncIterable<Placed[]> {
    const failures: string[] = [];
    for (const file of files) {
      try {
        const found = options.fix
          ? fixFindings(file, options, find, target ?? file)
          : listFindings(file, options, find);
        for await (const batch of found) {
          totals.found += batch.length;
          totals.fixed += batch.filter(({ fixed }) => fixed).length;
          // Set now, since a reader such as `head` may end the process.
          if (totals.found > totals.fixed) process.exitCode = 1;
          yield batch;
        }
        totals.files++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const isStray = inputs.length > 0 && !inputs.includes(file) && error.reason.includes('binary');
        if (!isStray) failures.push(error.message);
        else if (!options.quiet) warn(`${file}: skipped, as it holds no text`);
      }
    }
    if (failures.length > 0) throw new InputError(failures.join('\n'));
  }

  if (target !== STANDARD_INPUT) await print(batches(), options);
  else
    for await (const batch of batches())
      if (!options.quiet) process.stderr.write(batch.map(textLine).join(''));
  if (options.quiet) return;
  const counted = (count: number, noun: string): string =>
    `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
  const fixed = options.fix ? `, ${grouped(totals.fixed)} corrected` : '';
  process.stderr.write(`${counted(totals.found, 'finding')} in ${counted(totals.files, 'file')}${fixed}\n`);
}

/** The one file that corrections go to, or `-` for standard output. None without --fix, or in place. */
function chooseTarget(files: readonly string[], { fix, inPlace, output }: ReviewOptions): string | undefined {
  if (inPlace && !fix) throw new InputError('--in-place goes with --fix');
  if (inPlace && files.includes(STANDARD_INPUT)) throw new InputError('--in-place needs files to replace');
  if (!fix || inPlace) return undefined;
  if (files.length > 1) throw new InputError('--fix writes one file to -o; for several, use --in-place');
  if (output === undefined && files[0] !== STANDARD_INPUT) {
    throw new InputError('--fix needs -o OUT for the corrected copy, or --in-place');
  }
  return output ?? STANDARD_INPUT;
}

function place(finding: Finding, file: string, section: ProseDocument, mayFix: boolean): Placed {
  const { text, rule, kind, message, context } = finding;
  const suggestions = finding.suggestions.map((suggestion) => inStyleOf(text, suggestion));
  const fixed = mayFix && suggestions.length > 0 && finding.sure;
  return { file, ...section.locate(finding.start), text, rule, kind, message, suggestions, context, fixed };
}

async function* listFindings(file: string, options: ReviewOptions, find: Finder): AsyncIterable<Placed[]> {
  for await (const section of readSections(file, options)) {
    const findings = await find(section.text);
    for (let at = 0; at < findings.length; at += BATCH) {
      yield findings.slice(at, at + BATCH).map((finding) => place(finding, file, section, false));
    }
  }
}

/** Writes `file` to `target` with its sure corrections. They are reported only once they are on disk. */
async function* fixFindings(
  file: string,
  options: ReviewOptions,
  find: Finder,
  target: string,
): AsyncIterable<Placed[]> {
  const batches: Placed[][] = [];
  async function* content(): AsyncIterable<Uint8Array> {
    for await (const section of readSections(file, options)) {
      const findings = await find(section.text);
      const placed = findings.map((finding) => place(finding, file, section, true));
      batches.push(placed);
      yield section.correct(
        findings.flatMap(({ start, end }, index) =>
          placed[index].fixed ? { start, end, text: placed[index].suggestions[0] } : [],
        ),
      );
    }
    if (options.inPlace && !batches.flat().some(({ fixed }) => fixed)) throw UNCHANGED;
  }
  try {
    if (target === STANDARD_INPUT) for await (const bytes of content()) process.stdout.write(bytes);
    else if (options.inPlace) await rewriteFile(target, content);
    else await writeAtomically(target, content());
  } catch (error) {
    if (error !== UNCHANGED) throw error;
  }
  yield* batches;
}

function textLine(finding: Placed): string {
  const { file, line, column, text, rule, kind, message, suggestions, context, fixed } = finding;
  const shown = fixed ? suggestions.slice(0, 1) : suggestions;
  const parts = [
    `${file}:${line}:${column}: ${text}`,
    shown.length > 0 && `→ ${shown.join(', ')}`,
    message !== UNKNOWN_WORD && `(${message})`,
    kind !== 'spelling' && `[${rule}]`,
    fixed && '[fixed]',
  ];
  const oneLine = (words: string): string => `${printable(words.replace(/\s+/g, ' '))}\n`;
  return oneLine(parts.filter(Boolean).join(' ')) + (context ? `    ${oneLine(context)}` : '');
}

async function print(batches: AsyncIterable<Placed[]>, options: ReviewOptions): Promise<void> {
  // With --fix, -o names the document.
  const output = options.fix ? undefined : options.output;
  const isNamed = output !== undefined && output !== '-' && !/(\.txt|\.log|^[^.]*)$/i.test(output);
  const format = options.format ?? (isNamed ? chooseFormat({ output }) : 'text');
  const fields: (keyof Placed)[] = [...FIELDS];
  if (options.withContext) fields.push('context');
  if (options.fix) fields.push('fixed');
  const columns = fields.map((name): Column =>
    name === 'line' || name === 'column' ? { name, kind: 'number' } : { name },
  );
  const rowOf = (finding: Placed): Cell[] => fields.map((field) => finding[field] ?? null);
  const title = 'Findings';

  async function* lines(): AsyncIterable<string> {
    for await (const batch of batches) {
      const rows =
        format === 'text' ? batch.map(textLine) : jsonLines({ title, columns, rows: batch.map(rowOf) });
      yield [...rows].join('');
    }
  }
  if (format === 'text' || format === 'jsonl') return writeOutput(lines(), output);
  const rows: Cell[][] = [];
  for await (const batch of batches) for (const finding of batch) rows.push(rowOf(finding));
  await writeReport({ title, columns, rows }, { format, output });
}
