// A compiled dictionary, as views of its bytes.
import { unpackContainer } from '@lexmill/io';
import { Casing } from '../casing.js';
import { converter } from '../conversion.js';
import type { Warning } from '../read/source.js';
import type { Settings } from '../settings.js';
import { remover, reversed, utf8Length } from '../text.js';
import { type AffixArrays, AffixTable } from './affixes.js';
import { FlagSets, type PoolArrays, StringPool } from './pools.js';
import { type StemArrays, StemTable } from './stems.js';

export const FORMAT = { magic: 'LXHU', newestVersion: 1, kind: 'a compiled Hunspell dictionary' };

export interface Summary {
  readonly settings: Settings;
  readonly warnings: readonly Warning[];
  readonly alphabet: string;
  /** Some entry has a space in it. */
  hasWordPairs: boolean;
  readonly hasTwoSuffixes: boolean;
  /** The first code unit of each stem that has a flag of a COMPOUNDRULE. */
  readonly ruleInitials: number[];
}

export class Tables {
  readonly summary: Summary;
  readonly settings: Settings;
  readonly strings: StringPool;
  readonly flagSets: FlagSets;
  readonly stems: StemTable;
  readonly prefixes: AffixTable;
  readonly suffixes: AffixTable;
  readonly casing: Casing;
  readonly isUtf8: boolean;
  /** COMPLEXPREFIXES: stems and affixes are kept backwards, and `suffixes` holds the prefixes. */
  readonly isMirrored: boolean;
  readonly convertInput: (word: string) => string;
  readonly withoutIgnored: (word: string) => string;
  private outputConverter?: (word: string) => string;

  constructor(bytes: Uint8Array) {
    const { meta, sections } = unpackContainer<Summary>(bytes, FORMAT);
    const part = <Arrays>(name: string): Arrays =>
      Object.fromEntries(
        Object.entries(sections)
          .filter(([key]) => key.startsWith(`${name}.`))
          .map(([key, array]) => [key.slice(name.length + 1), array]),
      ) as Arrays;
    this.summary = meta;
    this.settings = meta.settings;
    this.isUtf8 = this.settings.encoding === 'UTF-8';
    this.isMirrored = this.settings.COMPLEXPREFIXES ?? false;
    this.strings = new StringPool(part<PoolArrays>('strings'));
    this.flagSets = new FlagSets(part<PoolArrays>('flagSets'), sections['flagSets.signatures'] as Int32Array);
    this.stems = new StemTable(part<StemArrays>('stems'), this.strings);
    this.prefixes = new AffixTable(part<AffixArrays>('prefixes'), this.strings, false, this.isMirrored);
    this.suffixes = new AffixTable(part<AffixArrays>('suffixes'), this.strings, true, this.isMirrored);
    this.casing = new Casing(this.settings);
    this.convertInput = converter(this.settings.inputConversions);
    this.withoutIgnored = remover(this.settings.IGNORE);
  }

  convertOutput(word: string): string {
    return (this.outputConverter ??= converter(this.settings.outputConversions))(word);
  }

  /** Turns a text from the direction in which it is written to the one in which it is kept, or back. */
  oriented(text: string): string {
    return this.isMirrored ? reversed(text) : text;
  }

  /** Hunspell sets some limits on a word's length in bytes. */
  byteLength(text: string): number {
    return this.isUtf8 ? utf8Length(text) : text.length;
  }

  entryHas(entry: number, flag: number): boolean {
    return this.flagSets.has(this.stems.flagSet(entry), flag);
  }
}
