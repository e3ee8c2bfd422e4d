// From the signs of each written word to headword lines. "Y gadwyn", "dwy gadwyn" and "cadwynau" give
// `cadwyn nf -au`: the first two vote for the feminine, and the third is a possible plural that the corpus has.
import { demutate, mutate } from '@lexmill/inflect/welsh';
import { pluralHint, possiblePlurals } from './plurals.js';
import type { Sign } from './signs.js';

export interface Seen {
  count: number;
  readonly signs: Partial<Record<Sign, number>>;
}

export interface Proposal {
  readonly lemma: string;
  readonly kind: 'noun' | 'verb' | 'adjective';
  /** Headword lines, best first. */
  readonly entries: readonly string[];
  readonly count: number;
  readonly forms: readonly string[];
  /** The votes behind a noun's gender. */
  readonly masculine: number;
  readonly feminine: number;
}

/** A radical, with all its mutations. */
interface Radical extends Seen {
  readonly forms: Map<string, number>;
  masculine: number;
  feminine: number;
}

/** An adjective may describe an earlier noun, so it counts for less than what stands before the word. */
const VOTES = { firm: 2, adjective: 1 };
/** Writers slip, so a gender is doubted only if the other has this share of the votes. */
const DOUBTFUL_SHARE = 0.3;
/** No native word starts so unless it is mutated. */
const MUTATED_START = /^(?:dd|f(?!f)|ng|mh|nh|ph|th|ch(?!w)|l(?!l)|r(?!h))/;

/** The stems under which the dictionary has a word. */
export type StemsOf = (word: string) => readonly string[];

/** Enough of a word to know its other forms by. */
const startOf = (word: string): string => word.slice(0, 6);

/** The dictionary's stem shows whether a word is mutated; failing that, a related word of the corpus does. */
function radicalOf(word: string, starts: ReadonlySet<string>, stemsOf: StemsOf): string {
  const origins = demutate(word).map(({ radical }) => radical);
  const stems = stemsOf(word);
  const startsAStem = (form: string): boolean => stems.some((stem) => stem.slice(0, 2) === form.slice(0, 2));
  const candidates = MUTATED_START.test(word) ? [...origins, word] : [word, ...origins];
  return (
    candidates.find(startsAStem) ??
    (stems.length === 0 ? origins.find((form) => starts.has(startOf(form))) : undefined) ??
    word
  );
}

function gatherRadicals(seen: ReadonlyMap<string, Seen>, stemsOf: StemsOf): Map<string, Radical> {
  const starts = new Set(Array.from(seen.keys(), startOf));
  const radicals = new Map<string, Radical>();
  for (const [word, { count, signs }] of seen) {
    const radical = radicalOf(word, starts, stemsOf);
    const sum: Radical = radicals.get(radical) ?? {
      count: 0,
      signs: {},
      forms: new Map(),
      masculine: 0,
      feminine: 0,
    };
    radicals.set(radical, sum);
    sum.count += count;
    sum.forms.set(word, count);
    const times = (sign: Sign): number => signs[sign] ?? 0;
    for (const sign of Object.keys(signs) as Sign[]) sum.signs[sign] = (sum.signs[sign] ?? 0) + times(sign);
    sum.masculine +=
      VOTES.firm * (times('masculine numeral') + times('hwn')) + VOTES.adjective * times('plain adjective');
    sum.feminine +=
      VOTES.firm * (times('feminine numeral') + times('hon')) + VOTES.adjective * times('mutated adjective');
    // The article and un spare ll and rh.
    const soft = /^(?:ll|rh)/.test(radical) ? radical : mutate(radical, 'SM');
    const shown = VOTES.firm * (times('article') + times('un'));
    if (soft !== radical && word === soft) sum.feminine += shown;
    if (soft !== radical && word === radical) sum.masculine += shown;
  }
  return radicals;
}

const total = ({ signs }: Seen, ...names: Sign[]): number =>
  names.reduce((sum, name) => sum + (signs[name] ?? 0), 0);
const SINGULAR: Sign[] = ['un', 'masculine numeral', 'feminine numeral', 'hwn', 'hon'];
const PLURAL_ENDING = /[aeiouwy].*(?:au|ion|oedd|wyr|iaid|feydd)$/;

/** A plural stays unmutated after the article, as a masculine noun does, so its form must tell them apart. */
function seemsPlural(word: string, own: Radical, stemsOf: StemsOf): boolean {
  if (total(own, ...SINGULAR) > 0 || own.feminine >= VOTES.firm) return false;
  const isInflected = stemsOf(word).some((stem) => possiblePlurals(stem).includes(word));
  return isInflected || PLURAL_ENDING.test(word) || total(own, 'plural') > 0;
}

function nounClasses({ masculine, feminine }: Radical): string[] {
  const [likelier, other] = feminine > masculine ? ['nf', 'nm'] : ['nm', 'nf'];
  const isDoubtful = Math.min(masculine, feminine) >= DOUBTFUL_SHARE * (masculine + feminine);
  return isDoubtful ? ['nmf', likelier, other] : [likelier, 'nmf'];
}

/** The most frequent first. A word that shows nothing of itself gets no line. */
export function proposeHeadwords(seen: ReadonlyMap<string, Seen>, stemsOf: StemsOf): Proposal[] {
  const radicals = gatherRadicals(seen, stemsOf);
  const claimed = new Set<string>();
  const proposals: Proposal[] = [];
  for (const [lemma, own] of radicals) {
    const propose = (kind: Proposal['kind'], classes: string[], plurals: string[] = []): void => {
      const hints = plurals.map((plural) => ` ${pluralHint(lemma, plural)}`).join('');
      const forms = [lemma, ...plurals].flatMap((form) => [...radicals.get(form)!.forms]);
      for (const plural of plurals) claimed.add(plural);
      proposals.push({
        lemma,
        kind,
        entries: classes.map((name) => `${lemma} ${name}${hints}`),
        count: forms.reduce((sum, [, count]) => sum + count, 0),
        forms: forms.sort((a, b) => b[1] - a[1]).map(([form]) => form),
        masculine: own.masculine,
        feminine: own.feminine,
      });
    };
    const asNoun = total(own, 'article', 'plural', ...SINGULAR);
    if (total(own, 'verb-noun') > 0 && /(?:[aiou]|an|ed)$/.test(lemma)) propose('verb', ['v']);
    else if (total(own, 'adjective') > asNoun) propose('adjective', ['adj']);
    else if (asNoun === 0) continue;
    else if (seemsPlural(lemma, own, stemsOf)) propose('noun', ['npl']);
    else if (own.masculine + own.feminine > 0) {
      const isPlural = (form: string): boolean => {
        const other = radicals.get(form);
        return (
          !!other && other.feminine < VOTES.firm && total(other, 'verb-noun', 'adjective', ...SINGULAR) === 0
        );
      };
      propose('noun', nounClasses(own), possiblePlurals(lemma).filter(isPlural));
    }
  }
  return proposals
    .filter(({ lemma }) => !claimed.has(lemma))
    .sort((a, b) => b.count - a.count || (a.lemma < b.lemma ? -1 : 1));
}
