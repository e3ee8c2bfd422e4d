// Writes decisions: a line in the list that it changes, and then one in the author's own file of the record.
// @lexmill/survey/decisions has the formats and reads them.
import { fileError } from '@lexmill/io/node';
import {
  cellOf,
  type Choice,
  type Decision,
  type Decisions,
  isRejection,
  listLine,
  parseRejections,
  readDecisions,
  RECORD_HEAD,
  recordFilesIn,
  recordFolderOf,
  recordLine,
  REJECTIONS_HEAD,
  splitComment,
} from '@lexmill/survey/decisions';
import { randomBytes } from 'node:crypto';
import { mkdirSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { defaultAuthor, fileNameFor } from './author.js';
import { appendLines, changeEntries, changeLines, mergeByUnion } from './lists.js';

export interface DecisionPaths {
  readonly accepted: string;
  readonly rejected: string;
  readonly removed: string;
}

type NewLine = Parameters<typeof recordLine>[0];

const entryIn = (line: string): string => cellOf(splitComment(line)[0]);

/** The lines of one decision share this: a misspelling has a line for each form. */
export const keyOf = (decision: Decision): string =>
  decision.id === '' ? listLine(decision) : decision.id.split('.', 2).join('.');

export class DecisionFiles {
  readonly record: string;
  private signature?: string;
  private readonly names = new Map<string, string>();
  private isPrepared = false;

  constructor(
    readonly paths: DecisionPaths,
    author?: string,
  ) {
    this.record = recordFolderOf(paths.rejected);
    this.signature = author && cellOf(author);
  }

  get author(): string {
    return (this.signature ||= cellOf(defaultAuthor(dirname(this.record))));
  }

  read(): Decisions {
    const decisions = readDecisions(this.paths.rejected, { mayBeAbsent: true });
    // An entry that went into another list is not in this run's dictionary. And a record may come from someone
    // else, so it must not name a file for an undo to change.
    const isOurs = (decision: Decision): boolean =>
      decision.list === '' ||
      isRejection(decision) ||
      decision.list === this.nameOf(this.listOf(decision) ?? '');
    return { ...decisions, standing: decisions.standing.filter(isOurs) };
  }

  /** Changes whenever any of the files does. */
  stamp(): string {
    const states = [...Object.values(this.paths), ...recordFilesIn(this.record)].map((file) => {
      const { ino, size, mtimeMs } = statSync(file, { throwIfNoEntry: false }) ?? {};
      return `${file} ${ino} ${size} ${mtimeMs}`;
    });
    return states.join('\n');
  }

  /** Fails now if a list could not take a decision later. */
  async check(): Promise<void> {
    for (const file of Object.values(this.paths)) await changeLines(file, (lines) => lines);
  }

  /**
   * Records one step. Each inner list is one decision. A line that its list has already is not added again:
   * `repeats` says whether it is still recorded.
   */
  async add(step: readonly (readonly Choice[])[], repeats: 'keep' | 'skip' = 'keep'): Promise<Decision[]> {
    const choices = step.flat();
    if (choices.length === 0) return [];
    await this.prepare();
    const added = new Set<Choice>();
    for (const file of Object.values(this.paths)) {
      const own = choices.filter((choice) => this.listOf(choice) === file);
      for (const choice of own.length > 0 ? await this.addTo(file, own) : []) added.add(choice);
    }
    const { id, ...signed } = this.sign();
    const lines = step.flatMap((parts, at) =>
      parts.flatMap((choice, part) => {
        const file = this.listOf(choice);
        if (file && !added.has(choice) && repeats === 'skip') return [];
        const list = added.has(choice) ? this.nameOf(file!) : '';
        return [{ ...choice, ...signed, note: cellOf(choice.note), list, id: `${id}.${at}.${part}` }];
      }),
    );
    return this.append(lines);
  }

  /** Takes decisions out of their lists, and records that they were taken back. */
  async undo(decisions: readonly Decision[]): Promise<void> {
    await this.prepare();
    const { rejected } = this.paths;
    const listed = decisions.filter(({ id, list }) => id === '' || list !== '');
    const fileOf = (decision: Decision): string => this.listOf(decision)!;
    for (const file of new Set(listed.map(fileOf))) {
      const unwanted = new Set(listed.filter((decision) => fileOf(decision) === file).map(listLine));
      if (file !== rejected)
        await changeEntries(file, (lines) => lines.filter((line) => !unwanted.has(entryIn(line))));
      else {
        await changeLines(file, (lines) => {
          const found = parseRejections(lines, file).filter((rejection) => unwanted.has(listLine(rejection)));
          const numbers = new Set(found.map(({ place }) => place.line));
          return lines.filter((_, at) => !numbers.has(at + 1));
        });
      }
    }
    await this.append(this.undoing(decisions));
  }

  /** Gives decisions another note. The record only grows, so they are taken back and made again. */
  async annotate(decisions: readonly Decision[], note: string): Promise<Decision[]> {
    await this.prepare();
    const { id, ...signed } = this.sign();
    const rejected = this.nameOf(this.paths.rejected);
    const anew = decisions.map((old, part) => ({
      ...old,
      ...signed,
      note: cellOf(note),
      list: old.id === '' ? rejected : old.list,
      id: `${id}.0.${part}`,
    }));
    return this.append([...this.undoing(decisions), ...anew]);
  }

  private undoing(decisions: readonly Decision[]): NewLine[] {
    const text = decisions.flatMap(({ id }) => id || []).join(' ');
    const lemma = decisions[0].lemma || decisions[0].forms[0] || '';
    return text === ''
      ? []
      : [{ ...this.sign(), verdict: 'undo', lemma, text, forms: [], note: '', list: '' }];
  }

  /** As the record names a list. */
  private nameOf(file: string): string {
    let name = this.names.get(file);
    if (name === undefined)
      this.names.set(file, (name = cellOf(relative(dirname(this.record), file).replaceAll(sep, '/'))));
    return name;
  }

  private listOf(choice: Choice): string | undefined {
    if (isRejection(choice)) return this.paths.rejected;
    return choice.verdict === 'accept'
      ? this.paths.accepted
      : choice.verdict === 'remove'
        ? this.paths.removed
        : undefined;
  }

  /** Gives the choices that the list did not have already. */
  private async addTo(file: string, choices: readonly Choice[]): Promise<Choice[]> {
    const byLine = new Map(choices.toReversed().map((choice) => [listLine(choice), choice]));
    let added: Choice[] = [];
    function lacking(present: readonly string[]): Choice[] {
      const repeated = new Set(present.filter((line) => byLine.has(line)));
      return (added = choices.filter(
        (each) => byLine.get(listLine(each)) === each && !repeated.has(listLine(each)),
      ));
    }
    if (file === this.paths.rejected) {
      await changeLines(file, (lines) => [
        ...(lines.length === 0 ? REJECTIONS_HEAD : lines),
        ...lacking(lines).map(listLine),
      ]);
    } else {
      // Of the three kinds of list, only a .dat has comments.
      const written = ({ text, note }: Choice): string =>
        note !== '' && /\.dat$/i.test(file) ? `${text} # ${cellOf(note)}` : text;
      await changeEntries(file, (lines) => [...lines, ...lacking(lines.map(entryIn)).map(written)]);
    }
    return added;
  }

  private sign(): Pick<Decision, 'id' | 'author' | 'date'> {
    return { id: randomBytes(6).toString('hex'), author: this.author, date: new Date().toISOString() };
  }

  private async append(lines: readonly NewLine[]): Promise<Decision[]> {
    const file = join(this.record, fileNameFor(this.author));
    const first = lines.length > 0 ? await appendLines(file, RECORD_HEAD, lines.map(recordLine)) : 0;
    return lines
      .map((line, at) => ({ ...line, place: { file, line: first + at } }))
      .filter((line): line is Decision => line.verdict !== 'undo');
  }

  /** The rejections are made even if there are none yet, since `--decisions` names that file. */
  private async prepare(): Promise<void> {
    try {
      mkdirSync(this.record, { recursive: true });
    } catch (error) {
      throw fileError(error, this.record);
    }
    if (this.isPrepared) return;
    await changeLines(this.paths.rejected, (lines) => (lines.length === 0 ? REJECTIONS_HEAD : lines));
    await mergeByUnion(Object.values(this.paths), this.record);
    this.isPrepared = true;
  }
}
