import { WelshMorphology } from '@lexmill/inflect/welsh';
import { HunspellSpeller, type Reading } from '@lexmill/speller';
import type { LoadedSpeller, OpenOptions } from './dictionary.js';
import { builtInBase } from './locate.js';
import { openHunspell } from './open-hunspell.js';
import { builtInHeadwords, compileHeadwords } from './welsh-lexicon.js';

/** Hunspell's verdicts, with readings from the built-in headwords, which are not read until one is asked for. */
class WelshSpeller extends HunspellSpeller {
  private morphology?: WelshMorphology;

  override analyze(word: string): Reading[] {
    this.morphology ??= new WelshMorphology([compileHeadwords(builtInHeadwords())]);
    const readings = this.morphology
      .analyze(word.normalize('NFC').replaceAll('’', "'"))
      .map(({ lemma, pos, features, mutation }) => ({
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
  return { speller: new WelshSpeller(speller.dictionary), fingerprint };
}
