// What `check` and `proof` share: read the inputs, place the findings, print them, and write corrections.
import { displayName, STANDARD_INPUT } from '@lexmill/corpus/internal';
import type { Edit, ProseDocument } from '@lexmill/documents';
import { InputError } from '@lexmill/io';
import { grouped, printable } from '@lexmill/io/internal';
import { rewriteFile, writeAtomically, writeOutput } from '@lexmill/io/node';
import { type Finder, type Finding, inStyleOf } from './finding.js';
import { type Placed, print, textLine } from './print-findings.js';
import { listProseFiles, PassedOver } from './prose-files.js';
import type { ReviewOptions } from './review-options.js';
import { ReviewProgress } from './review-progress.js';
import { FileRemarks } from './review-remarks.js';
import { readSections } from './sections.js';
import { UnifiedDiff } from './unified-diff.js';

interface Checked {
  readonly section: ProseDocument;
  readonly findings: readonly Finding[];
  mayFix(finding: Finding): boolean;
  /** Told how many of the findings have their corrections. */
  onPlaced(count: number): void;
}

/** Starts to read and check a file. */
type Sections = () => AsyncIterable<Checked>;

const REWRITTEN = 'text, Markdown, HTML, LaTeX, DOCX, ODT and RTF';

const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Corrections are slow to find, so findings are printed a few at a time. */
const BATCH = 32;
const BATCH_WITHOUT_CORRECTIONS = 1024;

/** Stops an in-place write that would change nothing, so that the file keeps its date. */
const UNCHANGED = new Error('unchanged');

/** Runs `find` over every input. Sets the exit status to 1 if a finding is left uncorrected. */
export async function review(inputs: readonly string[], options: ReviewOptions, find: Finder): Promise<void> {
  const totals = { files: 0, found: 0, fixed: 0, unfit: 0 };
  const files = await listProseFiles(inputs, options, () => void totals.unfit++);
  const target = options.diff ? undefined : chooseTarget(files, options);
  const named = new Set([...inputs, STANDARD_INPUT]);
  const diffs: string[] = [];
  const progress = new ReviewProgress(files, options);

  async function* batches(): AsyncIterable<Placed[]> {
    const failures: string[] = [];
    for (const file of files) {
      const sections = (): AsyncIterable<Checked> =>
        checkSections(file, options, find, named.has(file), progress);
      try {
        const found = options.diff
          ? previewFindings(file, sections, diffs)
          : options.fix
            ? fixFindings(file, sections, target ?? file, options)
            : listFindings(file, sections, options.suggestions === 0 ? BATCH_WITHOUT_CORRECTIONS : BATCH);
        for await (const batch of found) {
          totals.found += batch.length;
          totals.fixed += batch.filter(({ fixed }) => fixed).length;
          // Set now, since a reader such as `head` may end the process.
          if (totals.found > (options.diff ? 0 : totals.fixed)) process.exitCode = 1;
          progress.makeWay();
          yield batch;
        }
        totals.files++;
      } catch (error) {
        progress.pause();
        if (!(error instanceof InputError)) throw error;
        if (!(error instanceof PassedOver)) failures.push(error.message);
        else if (options.fix) totals.unfit++;
        else options.onWarning?.(`${file}: skipped, as it ${error.reason}`);
      }
    }
    progress.pause();
    if (totals.unfit > 0) {
      options.onNote?.(
        `--fix left ${counted(totals.unfit, 'file')} alone: in a folder it rewrites only ${REWRITTEN}`,
      );
    }
    if (failures.length > 0) throw new InputError(failures.join('\n'));
  }

  async function* diffLines(): AsyncIterable<string> {
    const isShown = process.stdout.isTTY && (options.output ?? STANDARD_INPUT) === STANDARD_INPUT;
    for await (const batch of batches()) {
      const diff = batch.length > 0 ? diffs.splice(0).join('') : '';
      yield isShown ? diff.replace(/\r$/gm, '').replace(/[^\t\n]+/g, printable) : diff;
    }
  }

  if (options.diff) await writeOutput(diffLines(), options.output);
  else if (target !== STANDARD_INPUT) await print(batches(), options);
  else
    for await (const batch of batches())
      if (!options.quiet) process.stderr.write(batch.map(textLine).join(''));
  if (options.quiet) return;
  const fixed = options.fix ? `, ${grouped(totals.fixed)} ${options.diff ? 'would be ' : ''}corrected` : '';
  process.stderr.write(`${counted(totals.found, 'finding')} in ${counted(totals.files, 'file')}${fixed}\n`);
}

/** The one file that corrections go to, or `-` for standard output. None without --fix, or in place. */
function chooseTarget(files: readonly string[], { fix, inPlace, output }: ReviewOptions): string | undefined {
  if (inPlace && !fix) throw new InputError('--in-place goes with --fix');
  if (inPlace && files.includes(STANDARD_INPUT)) throw new InputError('--in-place needs files to replace');
  if (!fix || inPlace) return undefined;
  if (files.length === 0)
    throw new InputError(`found no file that --fix rewrites; in a folder those are ${REWRITTEN}`);
  if (files.length > 1) throw new InputError('--fix writes one file to -o; for several, use --in-place');
  if (output === undefined && files[0] !== STANDARD_INPUT) {
    throw new InputError('--fix needs -o OUT for the corrected copy, --in-place, or --diff');
  }
  return output ?? STANDARD_INPUT;
}

function place(finding: Finding, file: string, locate: ProseDocument['locate'], mayFix: boolean): Placed {
  const { text, rule, kind, message, context, verdict, probability, style = false } = finding;
  let { suggestions } = finding;
  if (suggestions.length > 0) suggestions = suggestions.map((suggestion) => inStyleOf(text, suggestion));
  const fixed = mayFix && suggestions.length > 0 && finding.sure;
  const { line, column } = locate(finding.start);
  return {
    file,
    line,
    column,
    text,
    rule,
    kind,
    message,
    suggestions,
    context,
    fixed,
    verdict,
    probability,
    style,
  };
}

async function* checkSections(
  file: string,
  options: ReviewOptions,
  find: Finder,
  isNamed: boolean,
  progress: ReviewProgress,
): AsyncIterable<Checked> {
  const remarks = new FileRemarks(displayName(file), options);
  for await (const section of readSections(file, options, isNamed, progress.onBytes)) {
    progress.startSection();
    // Finding and correcting take about as long as each other.
    const findings = await find(section.text, (share) => progress.reach(share / 2));
    const onPlaced = (count: number): void => progress.reach(0.5 + count / findings.length / 2);
    yield { section, findings, mayFix: remarks.add(section, findings), onPlaced };
  }
  remarks.say();
}

async function* listFindings(file: string, sections: Sections, size: number): AsyncIterable<Placed[]> {
  for await (const { section, findings, onPlaced } of sections()) {
    const { locate } = section;
    for (let at = 0; at < findings.length; at += size) {
      onPlaced(at);
      yield findings.slice(at, at + size).map((finding) => place(finding, file, locate, false));
    }
  }
}

function sureCorrections(
  file: string,
  { section, findings, mayFix, onPlaced }: Checked,
): { placed: Placed[]; edits: Edit[] } {
  const placed = findings.map((finding, at) => {
    if (at % BATCH === 0) onPlaced(at);
    return place(finding, file, section.locate, mayFix(finding));
  });
  const edits = findings.flatMap(({ start, end }, index) =>
    placed[index].fixed ? { start, end, text: placed[index].suggestions[0] } : [],
  );
  return { placed, edits };
}

/** Adds to `diffs` what --fix would do to `file`. */
async function* previewFindings(file: string, sections: Sections, diffs: string[]): AsyncIterable<Placed[]> {
  const diff = new UnifiedDiff(printable(file));
  const batches: Placed[][] = [];
  for await (const checked of sections()) {
    const { placed, edits } = sureCorrections(file, checked);
    batches.push(placed);
    diff.add(checked.section.preview!(edits));
  }
  diffs.push(diff.finish());
  yield* batches;
}

/** Writes `file` to `target` with its sure corrections. They are reported only once they are on disk. */
async function* fixFindings(
  file: string,
  sections: Sections,
  target: string,
  options: ReviewOptions,
): AsyncIterable<Placed[]> {
  const batches: Placed[][] = [];
  async function* content(): AsyncIterable<Uint8Array> {
    for await (const checked of sections()) {
      const { placed, edits } = sureCorrections(file, checked);
      batches.push(placed);
      yield checked.section.correct(edits);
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
