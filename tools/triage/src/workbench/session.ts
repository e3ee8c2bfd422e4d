// A sitting at the workbench. A decision reaches its files before it changes anything here, and the files are
// read again whenever something else has changed them.
import { InputError } from '@lexmill/io';
import type { UseIndex, UseOrder } from '@lexmill/survey';
import { type Choice, type Decision, listLine, stepOf } from '@lexmill/survey/decisions';
import { randomUUID } from 'node:crypto';
import { acceptance, readTyped } from '../decisions/choices.js';
import { type DecisionFiles, keyOf } from '../decisions/decision-files.js';
import { headword, type Row, tokensIn, type WordCount, wordsOf } from '../row.js';
import type { Triage } from '../triage-corpus.js';
import { Board } from './board.js';
import { byDecision, historyPage, signed } from './history.js';
import {
  CONCORDANCE_LINES,
  type ConcordancePage,
  type Outcome,
  type Overview,
  type Page,
  type Preview,
  type Progress,
  type RowDecision,
  type RowDetail,
  type RowSummary,
  type RowVerdict,
  type Signed,
} from './protocol.js';
import { Queue } from './queue.js';
import { choicesFor, proposedFor, type Target } from './row-choices.js';
import { EntryTrial } from './try-entry.js';

const NO_ROW = -1;

const moveOf = (forms: readonly string[]): Choice[] => [
  { verdict: 'move', lemma: '', text: '', forms, note: '' },
];

export class Session {
  readonly sitting = randomUUID();
  private readonly queue: Queue;
  private readonly board: Board;
  private readonly trial: EntryTrial;
  private standing: readonly Decision[];
  /** Of the files, when they were last read or written. */
  private stamp?: string;
  private revision = 0;
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly triage: Triage,
    private readonly files: DecisionFiles,
    private readonly uses: UseIndex,
  ) {
    this.queue = new Queue(triage, uses);
    this.board = new Board(triage, this.queue);
    this.trial = new EntryTrial(triage, this.board);
    this.standing = triage.decisions.standing;
    this.board.update(this.standing, false);
  }

  overview(): Promise<Overview> {
    const { dictionary, language = '', total, known, order } = this.triage;
    return this.inTurn(async () => ({
      dictionary: dictionary.spec,
      language,
      author: this.files.author,
      files: this.files.paths,
      total,
      knownAtStart: known,
      order,
      rows: this.summaries(0),
      progress: this.progress(),
    }));
  }

  summaries(from: number): RowSummary[] {
    return this.queue.rows
      .slice(from)
      .map((row) => [
        headword(row),
        row.kind,
        row.count,
        row.documents,
        row.keyness ?? null,
        wordsOf(row.forms).join(' '),
      ]);
  }

  /** Null if nothing has changed since `revision`. */
  changesSince(revision: number): Promise<Progress | null> {
    return this.inTurn(async () => (revision === this.revision ? null : this.progress()));
  }

  detail(row: number): RowDetail {
    const parts = this.decisionOn(row);
    const decidedAs = this.board.isClosed(row) ? parts[0].text : undefined;
    return { ...this.rowAt(row), decidedAs, decision: parts.length > 0 ? signed(parts) : undefined };
  }

  preview(row: number | undefined, text: string, isRemoval = false): Preview {
    return this.trial.preview(text, row === undefined ? [] : this.rowAt(row).forms, isRemoval);
  }

  /** A correction for each of the forms, given that of the first. Without one, the corrector chooses. */
  corrections(row: number, forms: readonly string[] | undefined, text: string | undefined): string[] {
    const { maker } = this.triage;
    const chosen = this.formsIn(row, forms);
    const [{ word, count }] = chosen;
    const { forms: all, corrections } = this.rowAt(row);
    const first =
      text ??
      (corrections[all.indexOf(chosen[0])] || maker.parts.verdicts.of(word, count).corrections[0]?.word);
    return maker.corrections(chosen, first?.trim() ?? '');
  }

  concordance(
    row: number,
    forms: readonly string[] | undefined,
    order: UseOrder,
    from: number,
  ): ConcordancePage {
    const chosen = this.formsIn(row, forms);
    const uses = this.uses.of(wordsOf(chosen));
    return {
      lines: uses.page(order, from, CONCORDANCE_LINES),
      from,
      size: uses.size,
      count: tokensIn(chosen),
    };
  }

  history(search: string, from: number): Promise<Page<Signed>> {
    return this.inTurn(async () => historyPage(this.standing, search, from));
  }

  /** Some of a row's forms become a row of their own, and that is decided. */
  decide(decision: RowDecision): Promise<Outcome> {
    return this.inTurn(async () => {
      const target = this.target(decision.row, decision.forms);
      const note = decision.note ?? this.board.decided.get(decision.row)?.note;
      const choices = choicesFor({ ...decision, note }, target, this.triage, this.trial);
      this.refuseTwin(choices);
      const isPart = target.forms.length < target.row.forms.length;
      const made = await this.files.add(isPart ? [moveOf(wordsOf(target.forms)), choices] : [choices]);
      if (isPart) this.queue.arrange([...this.standing, ...made]);
      const row = this.queue.rowOf(target.forms[0].word)!;
      const own = made.filter(({ verdict }) => verdict !== 'move');
      if (own[0].verdict === 'accept') this.board.acceptedFor.set(own[0], row);
      return { ...this.settle(made, [], row), decisions: 1, first: signed(own) };
    });
  }

  /** One step, so that one undo takes it all back. */
  decideMany(rows: readonly number[], verdict: RowVerdict, note?: string): Promise<Outcome> {
    return this.inTurn(async () => {
      const step = [...new Set(rows)].flatMap((row) => {
        if (this.rowAt(row) && !['later', undefined].includes(this.board.statuses[row])) return [];
        const said = note ?? this.board.decided.get(row)?.note ?? '';
        const choices = proposedFor(verdict, said, this.target(row), this.triage, this.trial);
        return choices ? [choices] : [];
      });
      const outcome = this.settle(await this.files.add(step), [], rows.at(-1) ?? NO_ROW);
      return { ...outcome, skipped: new Set(rows).size - step.length };
    });
  }

  /** Makes one row of some `forms`, whole `rows`, and the row that has `word`. */
  regroup(forms: readonly string[], rows: readonly number[], word?: string): Promise<Outcome> {
    return this.inTurn(async () => {
      const whole = word === undefined ? rows : [...rows, this.rowNamed(word)];
      const words = [...new Set([...forms, ...whole.flatMap((row) => wordsOf(this.target(row).forms))])];
      const sources = [...new Set(words.map((form) => this.rowNamed(form)))].map((row) => this.target(row));
      if (sources.length === 0 || (sources.length === 1 && sources[0].forms.length === words.length))
        throw new InputError('these forms are one row already');
      const outcome = this.settle(await this.files.add([moveOf(words)]), [], NO_ROW);
      return { ...outcome, row: this.queue.rowOf(words[0])! };
    });
  }

  /** Accepts an entry that no row proposes, or takes one out of the dictionary. */
  enter(text: string, isRemoval: boolean): Promise<Outcome> {
    return this.inTurn(async () => {
      let choices: Choice[];
      if (isRemoval) {
        const { entry, note, lost } = this.trial.readRemoval(text);
        const forms = [...new Set([entry.headword, ...wordsOf(lost)])].filter(
          (word) => entry.formsOf(word).length > 0,
        );
        if (entry.parts) throw new InputError('remove one word at a time');
        choices = [{ verdict: 'remove', lemma: entry.headword, text: entry.line, forms, note }];
      } else {
        const { entry, note } = readTyped(text, this.triage.morphology);
        choices = acceptance(entry.headword, entry, wordsOf(this.trial.explainedBy(entry)), note);
      }
      this.refuseTwin(choices);
      return this.settle(await this.files.add([choices]), [], NO_ROW);
    });
  }

  /** A note on an open row puts it off, and passes to the decision that is made in the end. */
  note(row: number, note: string): Promise<Outcome> {
    return this.inTurn(async () => {
      const old = this.decisionOn(row);
      if (old.length === 0) {
        const choices = choicesFor(
          { verdict: 'later', text: '', note },
          this.target(row),
          this.triage,
          this.trial,
        );
        return this.settle(await this.files.add([choices]), [], row);
      }
      const made = await this.files.annotate(old, note);
      if (made[0].verdict === 'accept') this.board.acceptedFor.set(made[0], row);
      return this.settle(made, old, row);
    });
  }

  /** Takes back the decision that `key` names, or that on `row`, or else the author's latest step of any sitting. */
  undo(row?: number, key?: string): Promise<Outcome> {
    return this.inTurn(async () => {
      const named =
        key === undefined ? this.decisionOn(row) : this.standing.filter((each) => keyOf(each) === key);
      if (key !== undefined && named.length === 0) throw new InputError('this decision was undone already');
      const last = named[0] ?? this.ownLatest();
      if (!last) throw new InputError('there is nothing to undo');
      const step = last.id === '' ? [] : this.standing.filter((each) => stepOf(each) === stepOf(last));
      // A form that was decided alone goes back to its row.
      const undone = named.length === 0 || step[0]?.verdict === 'move' ? step : named;
      const lines = new Set(undone.filter(({ list }) => list !== '').map(listLine));
      const twins = this.standing.filter(
        (each) => each.text === undone[0].text && !undone.includes(each) && lines.has(listLine(each)),
      );
      await this.files.undo([...undone, ...twins]);
      const outcome = this.settle([], [...undone, ...twins], NO_ROW);
      const reopened = this.board.acceptedFor.get(undone[0]) ?? this.queue.rowOf(undone[0].forms[0]);
      return {
        ...outcome,
        row:
          reopened !== undefined && this.queue.shown.has(reopened)
            ? reopened
            : (this.queue.rowOf(undone[0].forms[0]) ?? NO_ROW),
      };
    });
  }

  private rowAt(row: number): Row {
    if (!this.queue.rows[row]) throw new InputError(`there is no row ${row}; reload the page`);
    return this.queue.rows[row];
  }

  private rowNamed(typed: string): number {
    const word = typed.trim().normalize('NFC');
    const row =
      this.queue.rowOf(word) ?? [...this.queue.shown].find((each) => this.queue.rows[each].lemma === word);
    if (row === undefined) throw new InputError(`no row has "${word}"`);
    return row;
  }

  private formsIn(row: number, chosen?: readonly string[]): readonly WordCount[] {
    const { forms } = this.rowAt(row);
    const found = chosen?.length ? forms.filter(({ word }) => chosen.includes(word)) : forms;
    if (found.length < new Set(chosen).size) throw new InputError('this row does not have those forms');
    return found;
  }

  /** Refuses a row that another tab has dealt with meanwhile. */
  private target(row: number, chosen?: readonly string[]): Target {
    const forms = this.formsIn(row, chosen);
    if (!this.queue.shown.has(row)) throw new InputError('this row was split or merged');
    if (this.board.isClosed(row)) throw new InputError('this row is decided; undo that first');
    return {
      row: this.rowAt(row),
      forms,
      isMoved: this.queue.isMoved(row) || forms.length < this.rowAt(row).forms.length,
    };
  }

  private decisionOn(row?: number): Decision[] {
    const decision = row === undefined ? undefined : this.board.decided.get(row);
    if (!decision || decision.id === '') return decision ? [decision] : [];
    const key = `${keyOf(decision)}.`;
    return this.standing.filter(({ id }) => id.startsWith(key));
  }

  private refuseTwin([{ verdict, text }]: readonly Choice[]): void {
    if (verdict !== 'accept' && verdict !== 'remove') return;
    const twin = this.standing.find((each) => each.verdict === verdict && each.text === text);
    if (twin)
      throw new InputError(
        `this line was ${verdict === 'accept' ? 'accepted' : 'removed'} for ${twin.lemma} already`,
      );
  }

  private ownLatest(): Decision | undefined {
    return this.standing.findLast(({ author }) => author === this.files.author);
  }

  private settle(made: readonly Decision[], undone: readonly Decision[], row: number): Outcome {
    const gone = new Set(undone);
    this.stamp = this.files.stamp();
    this.standing = this.standing.filter((each) => !gone.has(each)).concat(made);
    this.board.update(this.standing, undone.length > 0);
    this.revision++;
    const changed = byDecision(made.length > 0 ? made : undone);
    return {
      row,
      progress: this.progress(),
      decisions: changed.length,
      first: changed.length > 0 ? signed(changed[0]) : undefined,
    };
  }

  private progress(): Progress {
    const { known, statuses } = this.board;
    const { revision, sitting } = this;
    return {
      known,
      statuses,
      canUndo: this.ownLatest() !== undefined,
      revision,
      size: this.queue.rows.length,
      sitting,
    };
  }

  private catchUp(): void {
    const stamp = this.files.stamp();
    if (stamp === this.stamp) return;
    this.standing = this.files.read().standing;
    this.stamp = stamp;
    this.board.update(this.standing, true);
    this.revision++;
  }

  /** Two tabs may decide at once, and each change must see what the last one wrote. */
  private inTurn<T>(change: () => Promise<T>): Promise<T> {
    const result = this.latest.then(() => {
      this.catchUp();
      return change();
    });
    this.latest = result.catch(() => {});
    return result;
  }
}
