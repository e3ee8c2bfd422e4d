// The workbench's rows. Splits, merges and undos add rows and retire others, but never renumber one.
import type { UseIndex } from '@lexmill/survey';
import { type Decision, isRejection, listLine } from '@lexmill/survey/decisions';
import { keyOf } from '../decisions/decision-files.js';
import { kindByCase } from '../letter-case.js';
import { afterMoves } from '../moves.js';
import { byCount, type JudgedGroup, type Row, type WordCount, wordsOf } from '../row.js';
import type { Triage } from '../triage-corpus.js';

const CONTEXTS = 6;

const nameOf = (forms: readonly WordCount[]): string => wordsOf(forms).join(' ');

export class Queue {
  readonly rows: Row[];
  /** Those that are not retired. */
  shown = new Set<number>();
  /** The rows as they would be without any move. */
  private readonly unmoved: { readonly forms: readonly WordCount[]; readonly row: number }[];
  private readonly made = new Map<string, number>();
  private readonly rowOfForm = new Map<string, number>();
  private moves?: string;
  /** The decisions that kept words out of the rows when the corpus was read. */
  private hiding: Decision[];

  constructor(
    private readonly triage: Triage,
    private readonly uses: UseIndex,
  ) {
    this.rows = [...triage.rows];
    this.unmoved = triage.rows.map(({ forms }, row) => ({ forms, row }));
    this.hiding = triage.decisions.standing.filter((each) => each.verdict === 'accept' || isRejection(each));
  }

  rowOf(form: string): number | undefined {
    return this.rowOfForm.get(form);
  }

  /** Whether a lexicographer, and not the guesser, put the row's forms together. */
  isMoved(row: number): boolean {
    return this.made.get(nameOf(this.rows[row].forms)) === row;
  }

  arrange(standing: readonly Decision[]): void {
    const moves = standing.filter(({ verdict }) => verdict === 'move');
    const state = `${this.unmoved.length} ${moves.map(({ id }) => id).join()}`;
    if (state === this.moves) return;
    this.moves = state;
    const { kept, changed } = afterMoves(this.unmoved, moves);
    this.shown = new Set([...kept.map(({ row }) => row), ...changed.map((forms) => this.rowFor(forms))]);
    for (const row of this.shown) for (const { word } of this.rows[row].forms) this.rowOfForm.set(word, row);
  }

  /** Makes rows for earlier decisions that no longer stand. Gives the words that have become unknown. */
  reopen(standing: readonly Decision[]): WordCount[] {
    const ids = new Set(standing.map(keyOf));
    const suspects = this.hiding.filter((old) => !ids.has(keyOf(old)));
    if (suspects.length === 0) return [];
    // A decision that was given a note has a new id, and the same line.
    const lines = new Set(standing.map(listLine));
    const undone = new Set(suspects.filter((old) => !lines.has(listLine(old))));
    this.hiding = this.hiding.filter((old) => !undone.has(old));
    const byKey = new Map<string, Decision[]>();
    for (const old of undone) byKey.set(keyOf(old), [...(byKey.get(keyOf(old)) ?? []), old]);
    const { maker } = this.triage;
    const taken = new Set<string>();
    return [...byKey.values()].flatMap((parts) => {
      const forms = parts
        .flatMap(({ forms }) => forms)
        .filter((word) => !this.rowOfForm.has(word) && !taken.has(word) && taken.add(word))
        .map((word) => ({
          word,
          count: maker.parts.evidence.frequencies.get(word) ?? this.uses.of([word]).size,
        }))
        .filter(({ count }) => count > 0)
        .sort(byCount);
      if (forms.length === 0) return [];
      const wasAccepted = parts[0].verdict === 'accept';
      this.unmoved.push({
        forms,
        row: this.add(wasAccepted ? asAccepted(parts[0], forms) : maker.together(forms)),
      });
      return wasAccepted ? forms : [];
    });
  }

  private rowFor(forms: readonly WordCount[]): number {
    const name = nameOf(forms);
    if (!this.made.has(name)) this.made.set(name, this.add(this.triage.maker.together(forms)));
    return this.made.get(name)!;
  }

  private add(group: JudgedGroup): number {
    const uses = this.uses.of(wordsOf(group.forms));
    const seen = {
      documents: uses.size > 0 ? uses.documents() : null,
      contexts: uses.page('corpus', 0, CONTEXTS),
    };
    return this.rows.push(this.triage.maker.row(group, seen)) - 1;
  }
}

/** The open dictionary still has the entry, so its words cannot be guessed or judged afresh. */
function asAccepted({ lemma, text, author, date }: Decision, forms: readonly WordCount[]): JudgedGroup {
  const head = lemma || forms[0].word;
  const kind = text.endsWith('פרטי') ? 'name' : kindByCase(head);
  return {
    lemma: head,
    kind,
    entries: [text],
    forms,
    probability: 0,
    reason: `${author} accepted it on ${date.slice(0, 10)}`,
  };
}
