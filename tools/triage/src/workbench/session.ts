// The state of a sitting at the workbench. A decision reaches its file before it changes anything here.
import { InputError } from '@lexmill/io';
import type { DecisionFiles, Rejection } from '../decisions.js';
import type { ReadEntry } from '../morphology.js';
import { headword, tokensIn, type WordCount } from '../row.js';
import type { Triage } from '../triage-corpus.js';
import type { Decision, Outcome, Overview, Preview, Progress, RowDetail, Status } from './protocol.js';

interface Step extends Decision {
  /** The unknown words that this step made known. */
  readonly covers: readonly WordCount[];
  /** Takes it out of its file again. */
  withdraw(): Promise<void>;
}

export class Session {
  private readonly steps: Step[] = [];
  private readonly covered = new Set<string>();
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly triage: Triage,
    private readonly files: DecisionFiles,
  ) {}

  overview(): Overview {
    const { dictionary, language = '', total, known, rows } = this.triage;
    return {
      dictionary: dictionary.spec,
      language,
      files: { accepted: this.files.accepted, rejected: this.files.rejected },
      total,
      knownAtStart: known,
      rows: rows.map((row) => [headword(row), row.kind, row.count]),
      progress: this.progress(),
    };
  }

  detail(row: number): RowDetail {
    if (!this.triage.rows[row]) throw new InputError(`there is no row ${row}; reload the page`);
    return { ...this.triage.rows[row], decidedAs: this.steps.find((step) => step.row === row)?.text };
  }

  preview(row: number, line: string): Preview {
    const { forms } = this.detail(row);
    let entry: ReadEntry;
    try {
      entry = this.triage.morphology.read(line);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { problem: error.message, tables: [], attested: [], gain: 0, missed: [] };
    }
    const explained = this.explainedBy(entry);
    const attested = new Map<string, number>();
    for (const { word, count } of explained) {
      for (const form of new Set(entry.formsOf(word))) attested.set(form, (attested.get(form) ?? 0) + count);
    }
    return {
      tables: entry.tables(new Set(attested.keys())),
      attested: [...attested],
      gain: tokensIn(explained.filter(({ word }) => !this.covered.has(word))),
      missed: forms.map(({ word }) => word).filter((word) => entry.formsOf(word).length === 0),
    };
  }

  decide(decision: Decision): Promise<Outcome> {
    return this.inTurn(async () => {
      const { row, verdict } = decision;
      if (this.detail(row).decidedAs !== undefined)
        throw new InputError('this row is decided; undo that first');
      const step = await (verdict === 'accept' ? this.accept(decision) : this.reject(decision, verdict));
      this.steps.push(step);
      this.recount();
      return { row, progress: this.progress() };
    });
  }

  /** Takes back the decision on `row` if it has one, and otherwise the latest. */
  undo(row?: number): Promise<Outcome> {
    return this.inTurn(async () => {
      const step = this.steps.find((step) => step.row === row) ?? this.steps.at(-1);
      if (!step) throw new InputError('there is nothing to undo');
      await step.withdraw();
      this.steps.splice(this.steps.indexOf(step), 1);
      this.recount();
      return { row: step.row, progress: this.progress() };
    });
  }

  private async accept({ row, verdict, text }: Decision): Promise<Step> {
    const entry = this.triage.morphology.read(text);
    const twin = this.steps.find((step) => step.verdict === 'accept' && step.text === entry.line);
    if (twin) throw new InputError(`this line was accepted for ${this.triage.rows[twin.row].lemma} already`);
    const [added] = await this.files.accept([entry.line]);
    const withdraw = async (): Promise<void> => (added ? this.files.withdrawEntry(added) : undefined);
    return { row, verdict, text: entry.line, covers: this.explainedBy(entry), withdraw };
  }

  private async reject({ row, text }: Decision, verdict: Rejection['verdict']): Promise<Step> {
    const { lemma, forms } = this.detail(row);
    const correction = verdict === 'misspelling' ? text.trim() : '';
    const [added] = await this.files.reject([
      { lemma, verdict, correction, forms: forms.map(({ word }) => word) },
    ]);
    const withdraw = async (): Promise<void> => (added ? this.files.withdrawRejection(added) : undefined);
    return { row, verdict, text: correction, covers: [], withdraw };
  }

  private explainedBy(entry: ReadEntry): WordCount[] {
    return this.triage.unknown.filter(({ word }) => entry.formsOf(word).length > 0);
  }

  private recount(): void {
    this.covered.clear();
    for (const { covers } of this.steps) for (const { word } of covers) this.covered.add(word);
  }

  private progress(): Progress {
    const statuses: Record<number, Status> = {};
    for (const [row, { forms }] of this.triage.rows.entries()) {
      if (forms.every(({ word }) => this.covered.has(word))) statuses[row] = 'covered';
    }
    for (const { row, verdict } of this.steps) statuses[row] = verdict === 'accept' ? 'accepted' : verdict;
    const gained = tokensIn([...new Set(this.steps.flatMap(({ covers }) => covers))]);
    return { known: this.triage.known + gained, statuses, canUndo: this.steps.length > 0 };
  }

  /** Two tabs may decide at once, and each change reads the file that the last one wrote. */
  private inTurn<T>(change: () => Promise<T>): Promise<T> {
    const result = this.latest.then(change);
    this.latest = result.catch(() => {});
    return result;
  }
}
