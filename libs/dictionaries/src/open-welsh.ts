import { WelshMorphology } from '@lexmill/inflect/welsh';
import { HunspellSpeller, type Reading } from '@lexmill/speller';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase } from './locate.js';
import { openHunspell } from './open-hunspell.js';
import { builtInWelshForms } from './welsh-lexicon.js';

const normalised = (word: string): string => word.normalize('NFC').replaceAll('’', "'");

/** Hunspell's verdicts. The built-in headwords give its readings, and further words for running text. */
class WelshSpeller extends HunspellSpeller {
  constructor(
    dictionary: HunspellSpeller['dictionary'],
    private readonly morphology: WelshMorphology,
    private readonly isRemoved: (word: string) => boolean = () => false,
  ) {
    super(dictionary);
  }

  acceptsInText(word: string): boolean {
    return this.morphology.analyze(normalised(word)).length > 0 && !this.isRemoved(word);
  }

  override analyze(word: string): Reading[] {
    if (this.isRemoved(word)) return super.analyze(word);
    const readings = this.morphology.analyze(normalised(word)).map(({ lemma, pos, features, mutation }) => ({
      word,
      prefix: '',
      lemma,
      pos,
      features: mutation ? { ...features, Mutation: mutation } : features,
    }));
    // For the rest, the dictionary's stem is better than nothing.
    return readings.length > 0 ? readings : super.analyze(word);
  }
}

/** Opens the built-in `cy`. */
export async function openWelsh(options: OpenOptions): Promise<LoadedSpeller> {
  const { speller, fingerprint } = await openHunspell(builtInBase('cy'), options);
  const morphology = new WelshMorphology([await builtInWelshForms()]);
  return {
    speller: new WelshSpeller(speller.dictionary, morphology),
    fingerprint,
    around: (edited, isRemoved) => new WelshSpeller(edited, morphology, isRemoved),
  };
}
