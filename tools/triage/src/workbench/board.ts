// What the decisions that stand mean for the rows and for the coverage. It is all worked out from those
// decisions, so it makes no difference which tab, process or person made them.
import type { Decision } from '@lexmill/survey/decisions';
import type { Triage } from '../triage-corpus.js';
import type { Status } from './protocol.js';
import type { Queue } from './queue.js';

export class Board {
  statuses: Record<number, Status> = {};
  /** The latest decision on each row. Any other overrides a `later`. */
  readonly decided = new Map<number, Decision>();
  /** The unknown words that accepted entries explain. */
  readonly covered = new Set<string>();
  known = 0;
  /** The row for which an entry was accepted, which need not explain any of its forms. */
  readonly acceptedFor = new WeakMap<Decision, number>();
  /** With the words whose entries were taken back. */
  readonly unknown: Map<string, number>;
  private knownAtStart: number;
  private readonly removedAtStart: ReadonlySet<string>;

  constructor(
    private readonly triage: Triage,
    private readonly queue: Queue,
  ) {
    this.unknown = new Map(triage.unknown.map(({ word, count }) => [word, count]));
    this.knownAtStart = triage.known;
    this.removedAtStart = new Set(
      triage.decisions.standing.flatMap(({ verdict, forms }) => (verdict === 'remove' ? forms : [])),
    );
  }

  /** `mayHaveLost`: some decisions may have been taken back since the last call. */
  update(standing: readonly Decision[], mayHaveLost: boolean): void {
    const { queue, decided, covered, unknown } = this;
    for (const { word, count } of mayHaveLost ? queue.reopen(standing) : []) {
      if (!unknown.has(word)) this.knownAtStart -= count;
      unknown.set(word, count);
    }
    queue.arrange(standing);
    decided.clear();
    covered.clear();
    const removed = new Set<string>();
    const touched = new Set<number>();
    for (const decision of standing) {
      const { verdict, forms, lemma } = decision;
      if (verdict === 'remove') for (const form of forms) removed.add(form);
      if (verdict === 'move' || verdict === 'remove') continue;
      const own = this.acceptedFor.get(decision);
      if (own !== undefined) decided.set(own, decision);
      for (const form of forms) {
        if (verdict === 'accept' && unknown.has(form)) covered.add(form);
        const row = queue.rowOf(form);
        if (row === undefined) continue;
        if (verdict === 'accept' && (own !== undefined || queue.rows[row].lemma !== lemma)) touched.add(row);
        else if (verdict !== 'later' || !this.isClosed(row)) decided.set(row, decision);
      }
    }
    this.drawStatuses(touched);
    this.count(removed);
  }

  isClosed(row: number): boolean {
    return this.decided.has(row) && this.decided.get(row)!.verdict !== 'later';
  }

  private drawStatuses(touched: ReadonlySet<number>): void {
    const { rows, shown } = this.queue;
    const statuses: Record<number, Status> = {};
    for (let row = 0; row < rows.length; row++) {
      const verdict = this.decided.get(row)?.verdict;
      if (!shown.has(row)) statuses[row] = 'gone';
      else if (
        !this.isClosed(row) &&
        touched.has(row) &&
        rows[row].forms.every(({ word }) => this.covered.has(word))
      )
        statuses[row] = 'covered';
      else if (verdict) statuses[row] = verdict === 'accept' ? 'accepted' : (verdict as Status);
    }
    this.statuses = statuses;
  }

  private count(removed: ReadonlySet<string>): void {
    const { unknown, covered } = this;
    const { frequencies } = this.triage.maker.parts.evidence;
    this.known = this.knownAtStart;
    for (const word of covered) this.known += unknown.get(word)!;
    for (const word of removed) if (!unknown.has(word)) this.known -= frequencies.get(word) ?? 0;
    for (const word of this.removedAtStart)
      if (!removed.has(word) && !covered.has(word)) this.known += unknown.get(word) ?? 0;
  }
}
