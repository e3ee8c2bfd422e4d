import type { Hunspell } from '@lexmill/hunspell';
import { forbids, Trait, viewOf } from '@lexmill/hunspell/internal';
import { type Form, type FormTest, readingInferrer } from '@lexmill/inflect/hebrew';
import type { PrefixBit } from '@lexmill/inflect/internal';
import { HEBREW_BITS, hebrewPrefixes, type PrefixTable, type Split } from '@lexmill/prefix-grammar';
import { HunspellSpeller, type Reading } from '@lexmill/speller';

/** For each bit, prefixes that only a form which needs it, or a wider one, takes all of. */
const TELLING_PREFIXES: Readonly<Record<PrefixBit, readonly string[]>> = {
  MISC: ['', 'ה'],
  NONDEF: ['', 'ש', 'ל'],
  VERB: ['', 'ש'],
  IMPER: ['', 'ו'],
  L: ['ל'],
  B: ['ב'],
};

/** Reads off a stem's flags which prefixes it takes, in a dictionary that lists every form as a stem. */
export function formTestOf(dictionary: Hunspell): FormTest {
  const view = viewOf(dictionary);
  const bitsOfFlags = new Map<number, Set<string>>();
  const bitsOf = (entry: number): Set<string> => {
    let bits = bitsOfFlags.get(view.flagSetOf(entry));
    if (!bits) {
      const flags = view.flagsOf(entry);
      const taken = new Set(
        view.prefixes.filter(({ flag }) => flags.includes(flag)).map(({ append }) => append),
      );
      if (!(view.traitsOf(entry) & Trait.NeedAffix)) taken.add('');
      const told = Object.entries(TELLING_PREFIXES).filter(([, all]) => all.every((text) => taken.has(text)));
      bitsOfFlags.set(view.flagSetOf(entry), (bits = new Set(told.map(([bit]) => bit))));
    }
    return bits;
  };
  return (form, needs) => {
    for (let entry = view.trie.get(form); entry >= 0; entry = view.nextHomonym(entry)) {
      if (bitsOf(entry).has(needs)) return true;
    }
    return false;
  };
}

/** The Hunspell edition of Hspell's word list. It has no lemmas, so its readings are inferred. */
export class HebrewSpeller extends HunspellSpeller {
  private prefixes?: PrefixTable;
  private infer?: (form: string) => Form[];

  override analyze(word: string): Reading[] {
    if (forbids(this.dictionary, word)) return [];
    // A quotation may open before the word, or after its prefix.
    const plain = word.replace(/[׳’]/g, "'").replace(/[״”]/g, '"');
    const unquoted = plain.replace(/^["']|"$/g, '').replace(/^([ובכלמשה]+)"(?=..)/, '$1');
    for (const spelling of [plain, unquoted]) {
      const readings = (this.prefixes ??= hebrewPrefixes()).splits(spelling).flatMap((split) =>
        this.readingsOf(split).map(({ lemma, pos, features }) => ({
          word,
          prefix: split.prefix,
          lemma,
          pos,
          features,
          inferred: true,
        })),
      );
      if (readings.length > 0) return readings;
    }
    return [];
  }

  /** The readings of a split's form that go with its prefix. */
  readingsOf({ form, provides }: Split): Form[] {
    this.infer ??= readingInferrer(formTestOf(this.dictionary));
    return this.infer(form).filter(({ needs }) => HEBREW_BITS[needs] & provides);
  }
}
