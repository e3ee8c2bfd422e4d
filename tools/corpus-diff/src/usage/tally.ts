// How much of a corpus each entry, flag and rule of one source explains.
import type { Making, Source, SourceRule } from '@lexmill/dictionaries';

export interface EntryUse {
  /** Running words that it can explain. */
  count: number;
  /** Those of them that no other entry explains. */
  sole: number;
  /** Its share of them, when a word is divided equally among the entries that explain it. */
  own: number;
  /** Distinct words. */
  words: number;
  /** By flag, the share that it made with that flag. A word that its stem makes without the flag is left out. */
  readonly byFlag: Map<string, number>;
}

export class Tally {
  readonly entries = new Map<number, EntryUse>();
  readonly flags = new Map<string, number>();
  readonly rules = new Map<SourceRule, number>();

  constructor(readonly source: Source) {}

  /** `rivals` is how many entries of all sources explain the word; the parts of a compound are no rivals. */
  add(makings: readonly Making[], count: number, rivals: number): void {
    for (const flag of new Set(makings.flatMap(({ flags }) => flags)))
      this.flags.set(flag, (this.flags.get(flag) ?? 0) + count);
    for (const rule of new Set(makings.flatMap(({ rules }) => rules)))
      this.rules.set(rule, (this.rules.get(rule) ?? 0) + count);
    for (const entry of new Set(makings.map((making) => making.entry))) {
      let use = this.entries.get(entry);
      if (!use) this.entries.set(entry, (use = { count: 0, sole: 0, own: 0, words: 0, byFlag: new Map() }));
      use.count += count;
      use.own += count / rivals;
      use.words++;
      if (rivals === 1) use.sole += count;
      const ways = makings.filter((making) => making.entry === entry);
      for (const flag of new Set(ways.flatMap(({ flags }) => flags))) {
        const isNeeded = ways.every(({ flags }) => flags.includes(flag));
        use.byFlag.set(flag, (use.byFlag.get(flag) ?? 0) + (isNeeded ? count / rivals : 0));
      }
    }
  }
}
