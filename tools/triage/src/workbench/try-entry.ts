// Tries a typed line against the corpus: what it would add, or take away.
import { InputError } from '@lexmill/io';
import { splitComment } from '@lexmill/survey/decisions';
import { readTyped, type TypedEntry } from '../decisions/choices.js';
import { ENDING, type ReadEntry } from '../morphology.js';
import { byCount, tokensIn, type WordCount } from '../row.js';
import type { Triage } from '../triage-corpus.js';
import type { Board } from './board.js';
import type { Preview } from './protocol.js';

export class EntryTrial {
  private latest?: { line: string; words: WordCount[] };
  private readonly byEnding = new Map<string, WordCount[]>();
  private filed = 0;

  constructor(
    private readonly triage: Triage,
    private readonly board: Board,
  ) {}

  /** The unknown words that an entry explains. A line is previewed and then accepted, so the last answer is kept. */
  explainedBy(entry: ReadEntry): WordCount[] {
    const line = `${this.board.unknown.size} ${entry.line}`;
    if (line !== this.latest?.line) this.latest = { line, words: this.unknownOf(entry) };
    return this.latest.words;
  }

  /** A bare word is read as the line that gives only that word. */
  readRemoval(text: string): TypedEntry & { lost: WordCount[] } {
    const { morphology, maker, dictionary } = this.triage;
    const [typed, note] = splitComment(text);
    const { entry } = readTyped(
      /^\S+$/.test(typed) ? (morphology.lineFor?.(typed) ?? typed) : typed,
      morphology,
    );
    const { frequencies, isKnown } = maker.parts.evidence;
    const lost = this.matching(entry, frequencies).filter(({ word }) => !this.board.unknown.has(word));
    const isThere = lost.length > 0 || !dictionary.speller || formsIn(entry.tables(new Set())).some(isKnown);
    if (!isThere) throw new InputError('the dictionary does not have this word');
    return { entry, note, lost };
  }

  preview(text: string, forms: readonly WordCount[], isRemoval: boolean): Preview {
    try {
      if (isRemoval) {
        const { entry, lost } = this.readRemoval(text);
        return { ...this.paradigm(entry, lost), known: [], gain: -tokensIn(lost), missed: [] };
      }
      const { entry } = readTyped(text, this.triage.morphology);
      const explained = this.explainedBy(entry);
      return {
        ...this.paradigm(entry, explained),
        gain: tokensIn(explained.filter(({ word }) => !this.board.covered.has(word))),
        missed: forms.map(({ word }) => word).filter((word) => entry.formsOf(word).length === 0),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return { problem: error.message, tables: [], attested: [], known: [], gain: 0, missed: [] };
    }
  }

  private unknownOf(entry: ReadEntry): WordCount[] {
    const { unknown } = this.board;
    if (!entry.endings) return this.matching(entry, unknown);
    // Unknown words are only ever added.
    if (this.filed < unknown.size) {
      for (const [word, count] of [...unknown].slice(this.filed)) {
        const ending = word.slice(-ENDING);
        (this.byEnding.get(ending) ?? this.byEnding.set(ending, []).get(ending)!).push({ word, count });
      }
      this.filed = unknown.size;
    }
    const accepted = (ending: string): WordCount[] =>
      this.byEnding.get(ending)?.filter(({ word }) => entry.formsOf(word).length > 0) ?? [];
    return [...entry.endings].flatMap(accepted).sort(byCount);
  }

  private matching(entry: ReadEntry, counts: ReadonlyMap<string, number>): WordCount[] {
    const words: WordCount[] = [];
    counts.forEach((count, word) => entry.formsOf(word).length > 0 && words.push({ word, count }));
    return words;
  }

  private paradigm(entry: ReadEntry, words: readonly WordCount[]): Omit<Preview, 'gain' | 'missed'> {
    const attested = new Map<string, number>();
    for (const { word, count } of words) {
      for (const form of new Set(entry.formsOf(word))) attested.set(form, (attested.get(form) ?? 0) + count);
    }
    const tables = entry.tables(new Set(attested.keys()));
    const known = formsIn(tables).filter(
      (form) => !attested.has(form) && this.triage.maker.parts.evidence.isKnown(form),
    );
    return { tables, attested: [...attested], known, explanation: entry.explanation };
  }
}

const formsIn = (tables: Preview['tables']): string[] =>
  tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells.flat()));
