// Analysis and generation over form tables: a word is demutated, and each possible radical looked up.
import { FormTable } from './form-table.js';
import type { Features, Mutability, WelshForm } from './forms.js';
import { demutate, mutate, type Mutation, MUTATIONS } from './mutation.js';
import { conjugate } from './verbs.js';

export interface WelshReading {
  /** The form with no mutation, in the lexicon's capitals. */
  readonly radical: string;
  /** Empty for a radical. */
  readonly mutation: string;
  readonly lemma: string;
  readonly pos: string;
  readonly features: Features;
  readonly mutates?: string;
}

const OPEN_CLASSES = new Set(['NOUN', 'VERB', 'ADJ', 'PROPN']);
/** Features that choose a cell of a paradigm. A noun's gender and a form's style do not. */
const INFLECTIONAL = ['VerbForm', 'Mood', 'Tense', 'Person', 'Number', 'Degree', 'PronType', 'Poss'];
/** Starts that no native radical has, so that a word in a plain word list with one is mutated. */
const MUTATED_START = /^(?:dd|f(?!f)|ng|mh|nh|ph|th|ch(?!w)|l(?!l)|r(?!h)|w)/i;

const takes = (mutates: Mutability | string | undefined, mutation: string): boolean =>
  mutates !== 'none' && (mutates !== 'not-soft' || mutation !== 'SM');

/** Nhad may be the noun tad, and CYMRU the name Cymru; cymru is not the name. */
function spellingsOf(word: string): string[] {
  const lower = word.toLowerCase();
  if (word === lower) return [word];
  const capital = lower.charAt(0).toUpperCase() + lower.slice(1);
  return word === capital || word !== word.toUpperCase()
    ? [lower, word]
    : [...new Set([lower, capital, word])];
}

/** The present serves as the future, and the imperfect as the conditional. */
function cellValue(features: Features, name: string): string | undefined {
  if (features.Mood === 'Cnd') return name === 'Mood' ? 'Ind' : name === 'Tense' ? 'Imp' : features[name];
  return name === 'Tense' && features.Tense === 'Fut' ? 'Pres' : features[name];
}

function closest(forms: readonly Pick<WelshForm, 'form' | 'features'>[], wanted: Features): string[] {
  const distance = ({ features }: (typeof forms)[number]): number =>
    ['Style', 'Tense', 'Mood', 'Gender', 'Gender', 'Polarity', 'Polarity', 'Relative', 'Relative'].filter(
      (name) => features[name] !== wanted[name],
    ).length;
  const fitting = forms.filter(({ features }) =>
    INFLECTIONAL.every((name) => cellValue(features, name) === cellValue(wanted, name)),
  );
  return [...new Set(fitting.sort((a, b) => distance(a) - distance(b)).map(({ form }) => form))];
}

export class WelshMorphology {
  readonly mutations: readonly string[] = MUTATIONS;
  private readonly tables: readonly FormTable[];

  /** Takes what `compileForms` gives. The first table has the last word on function words. */
  constructor(compiled: readonly Uint8Array[]) {
    this.tables = compiled.map((bytes) => new FormTable(bytes));
  }

  /** Every reading, those with no mutation first. */
  analyze(word: string): WelshReading[] {
    const spellings = spellingsOf(word);
    const origins: { radical: string; mutation: string }[] = spellings.map((radical) => ({
      radical,
      mutation: '',
    }));
    for (const spelling of spellings) origins.push(...demutate(spelling));
    const readings: WelshReading[] = [];
    for (const table of this.tables) {
      const earlier = readings.slice();
      if (
        earlier.some(({ pos, lemma }) => !OPEN_CLASSES.has(pos) || lemma === 'bod') &&
        earlier[0].mutation === ''
      )
        break;
      for (const { radical, mutation } of origins) {
        for (const { lemma, pos, features, mutates } of table.withForm(radical)) {
          if (mutation && !takes(mutates, mutation)) continue;
          if (mutation === 'HM' && !OPEN_CLASSES.has(pos) && pos !== 'NUM') continue;
          // An earlier table knows what a noun, adjective or verb-noun commonly is; a later one, what it could be.
          const isSettled = (other: WelshReading): boolean =>
            other.radical === radical &&
            (!other.features.Mood === !features.Mood || (other.pos === 'VERB' && !!features.VerbForm));
          if (earlier.some(isSettled)) continue;
          // chan, of gan, is listed as it stands.
          if (features.Mutation) {
            readings.push({ radical: lemma, mutation: features.Mutation, lemma, pos, features, mutates });
          } else readings.push({ radical, mutation, lemma, pos, features, mutates });
        }
      }
    }
    return readings;
  }

  /** For a word with no reading: what its radical may be, judged by a word list that holds mutated forms too. */
  origins(word: string, isWord: (word: string) => boolean): { radical: string; mutation: string }[] {
    const found = demutate(word).filter(({ radical }) => isWord(radical));
    return found.length > 0 && MUTATED_START.test(word) ? found : [{ radical: word, mutation: '' }, ...found];
  }

  /** The unmutated forms of a lemma with these features, best first. An unlisted verb is conjugated by its look. */
  generate(lemma: string, pos: string, features: Features): string[] {
    let isListed = false;
    for (const table of this.tables) {
      const all = table.withLemma(lemma);
      isListed ||= all.length > 0;
      const found = closest(
        all.filter((row) => row.pos === pos && !row.features.Mutation),
        features,
      );
      if (found.length > 0) return found;
    }
    if (pos !== 'VERB' || isListed) return [];
    return closest(
      conjugate(lemma).map(([form, cell]) => ({ form, features: cell })),
      features,
    );
  }

  /** `radical` under a mutation, unless `mutates`, from its reading, says that it resists. */
  mutate(radical: string, mutation: string, mutates?: string): string {
    return mutation && takes(mutates, mutation) ? mutate(radical, mutation as Mutation) : radical;
  }
}
