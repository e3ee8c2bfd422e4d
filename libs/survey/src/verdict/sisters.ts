// Other dictionaries that may know a word: those of the language's other spellings, English, and the user's.
import {
  type Dictionary,
  openDictionary,
  type OpenOptions,
  packageBase,
  splitUnion,
} from '@lexmill/dictionaries';
import { InputError } from '@lexmill/io';
import { BUILT_IN_SPECS, profileOf } from '@lexmill/languages';
import { isTakenOut } from './listed-errors.js';
import { placeOf, type Places, type Recipe } from './recipe.js';

export interface SisterDictionary {
  readonly kind: 'other spelling' | 'foreign';
  /** What to say of a word that it alone accepts. */
  readonly label: string;
  /** Its spellings have replaced the dictionary's, and get no correction. */
  readonly isCurrent?: boolean;
  accepts(word: string): boolean;
}

export interface Sisters {
  /** A word that one of these accepts is no error. */
  readonly trusted: readonly SisterDictionary[];
  readonly opened: Recipe['sisters'];
  /** Only evidence, since a slip may well spell an English word. */
  isEnglish(word: string): boolean;
}

const WORDS_COMPARED = 200;
/** Two dictionaries are of one language if this share of the words of the first are in the second. */
const SAME_LANGUAGE = 0.5;

/** `sample` has some of the dictionary's own words. */
export async function openSisters(
  dictionary: Dictionary,
  others: readonly string[],
  sample: readonly string[],
  options: OpenOptions,
  places?: Places,
): Promise<Sisters> {
  const opened: [string, string][] = [];
  async function openTest(spec: string, how: OpenOptions, name = spec): Promise<(word: string) => boolean> {
    const { speller, fingerprint } = await openDictionary(spec, how);
    if (!speller)
      throw new InputError(`"${spec}" is another program, and --other needs a dictionary's own files`);
    opened.push([name, fingerprint]);
    return (word) => speller.check(word);
  }
  const trusted: SisterDictionary[] = [];
  const own = splitUnion(dictionary.spec);
  for (const language of dictionary.languages) {
    for (const { dictionary: name, label, isCurrent } of profileOf(language)?.sisters ?? []) {
      if (own.includes(name)) continue;
      const accepts = await openTest(BUILT_IN_SPECS.includes(name) ? name : packageBase(name), {}, name);
      // A word that the older spelling has too is merely missing from a user's own dictionary.
      const isOlder = isCurrent ? await openTest(language, {}) : () => false;
      trusted.push({
        kind: 'other spelling',
        label,
        isCurrent,
        accepts: (word) => accepts(word) && !isOlder(word) && !isTakenOut(dictionary, word),
      });
    }
  }
  const compared = sample.filter((_, at) => at % Math.ceil(sample.length / WORDS_COMPARED) === 0);
  for (const spec of others) {
    const accepts = await openTest(placeOf(spec, places), options, spec);
    const isSameLanguage = compared.filter(accepts).length >= SAME_LANGUAGE * compared.length;
    trusted.push({
      kind: isSameLanguage ? 'other spelling' : 'foreign',
      label: `${spec} accepts it`,
      accepts,
    });
  }
  const mayBorrow = !dictionary.languages.includes('en') && /[a-z]/.test(dictionary.alphabet);
  return { trusted, opened, isEnglish: mayBorrow ? await openTest('en', {}) : () => false };
}
