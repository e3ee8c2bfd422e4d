// The entries of the .dic file. A trie leads from a stem to its first entry, and its homonyms follow that.
import { Case, type Casing } from '../casing.js';
import type { EntryLines } from '../read/dic.js';
import { Trait } from '../settings.js';
import { reversed } from '../text.js';
import { buildTrie } from './build-trie.js';
import type { StringNumbering, StringPool } from './pools.js';
import { NONE, Trie, withRoom } from './trie.js';

export type StemArrays = Record<'nodes' | 'entries' | 'morphologies' | 'count', Int32Array>;

export interface EntryData {
  readonly flagSet: number;
  readonly traits: number;
  /** The number of a string. */
  readonly morphology: number;
}

/**
 * A word in capitals is looked up capitalised, so `OpenOffice` needs a twin `Openoffice`, and `NATO/M` a
 * twin `Nato/M` for `NATO'S`.
 */
export function needsCapitalsTwin(wordCase: Case, flagSet: number, traits: number): boolean {
  if (traits & Trait.Forbidden) return false;
  return (
    wordCase === Case.Mixed ||
    wordCase === Case.MixedCapitalised ||
    (wordCase === Case.Upper && flagSet !== 0)
  );
}

export function packStems(
  { words, flagSets, morphologies }: EntryLines,
  context: { setTraits: readonly number[]; strings: StringNumbering; casing: Casing; isMirrored: boolean },
): StemArrays {
  const { setTraits, strings, casing, isMirrored } = context;
  const keys = [...words];
  const twinned: number[] = [];
  const cases = words.map((word, line) => {
    const wordCase = casing.caseOf(word);
    if (needsCapitalsTwin(wordCase, flagSets[line], setTraits[flagSets[line]])) {
      keys.push(casing.capitalised(word));
      twinned.push(line);
    }
    return wordCase;
  });
  const entries = new Int32Array(2 * keys.length);
  const fields = new Int32Array(morphologies.some(Boolean) ? keys.length : 0);
  let size = 0;
  let count = 0;
  const plainEntries = new Map<number, number>();
  const nodes = buildTrie(isMirrored ? keys.map(reversed) : keys, (indexes) => {
    const first = size;
    for (const index of indexes) {
      const isTwin = index >= words.length;
      if (isTwin && size > first) break;
      if (size > first) entries[2 * size - 1] |= Trait.HasHomonym;
      const line = isTwin ? twinned[index - words.length] : index;
      entries[2 * size] = flagSets[line];
      entries[2 * size + 1] =
        setTraits[flagSets[line]] |
        (isTwin ? Trait.CapitalsOnly : 0) |
        (isTwin || cases[line] === Case.Capitalised ? Trait.Capitalised : 0) |
        (morphologies[line].includes('ph:') ? Trait.Transliterated : 0);
      if (morphologies[line]) fields[size] = strings.numberOf(morphologies[line]);
      size++;
    }
    count++;
    if (size > first + 1 || fields[first]) return first;
    // Stems with the same flags share an entry, which lets the trie share their endings.
    const kind =
      2 * (2 * entries[2 * first] + Number(indexes[0] >= words.length)) +
      Number(!!(entries[2 * first + 1] & Trait.Capitalised));
    if (plainEntries.has(kind)) size--;
    else plainEntries.set(kind, first);
    return plainEntries.get(kind)!;
  });
  return {
    nodes,
    entries: entries.subarray(0, 2 * size),
    morphologies: fields.subarray(0, size),
    count: Int32Array.of(count),
  };
}

export class StemTable {
  readonly trie: Trie;
  /** Two numbers an entry: its set of flags, and its traits. */
  entries: Int32Array;
  private morphologies: Int32Array;
  private size: number;
  /** How many distinct stems there are. */
  count: number;
  /** How often a stem has been replaced, so that a copy can tell that it is stale. */
  edits = 0;

  constructor(
    arrays: StemArrays,
    private readonly strings: StringPool,
  ) {
    this.trie = new Trie(arrays.nodes);
    this.entries = arrays.entries;
    this.morphologies = arrays.morphologies;
    this.size = arrays.entries.length / 2;
    this.count = arrays.count[0];
  }

  flagSet(entry: number): number {
    return this.entries[2 * entry];
  }

  traits(entry: number): number {
    return this.entries[2 * entry + 1];
  }

  /** The next homonym, or NONE. */
  next(entry: number): number {
    return this.entries[2 * entry + 1] & Trait.HasHomonym ? entry + 1 : NONE;
  }

  morphology(entry: number): string {
    return this.strings.text(this.morphologies[entry] ?? 0);
  }

  homonyms(stem: string): EntryData[] {
    const found: EntryData[] = [];
    for (let entry = this.trie.get(stem); entry !== NONE; entry = this.next(entry)) {
      const traits = this.traits(entry) & ~Trait.HasHomonym;
      found.push({ flagSet: this.flagSet(entry), traits, morphology: this.morphologies[entry] ?? 0 });
    }
    return found;
  }

  /** Gives a stem new entries, at the end of the arrays. The compiled bytes are never written to. */
  replace(stem: string, homonyms: readonly EntryData[]): void {
    this.edits++;
    const size = this.size + homonyms.length;
    if (2 * size > this.entries.length) this.entries = withRoom(this.entries, 2 * size);
    if (size > this.morphologies.length) this.morphologies = withRoom(this.morphologies, size);
    if (this.trie.get(stem) === NONE) this.count++;
    this.trie.set(stem, this.size);
    for (const { flagSet, traits, morphology } of homonyms) {
      this.entries[2 * this.size] = flagSet;
      this.entries[2 * this.size + 1] = traits | (this.size + 1 < size ? Trait.HasHomonym : 0);
      this.morphologies[this.size++] = morphology;
    }
  }
}
