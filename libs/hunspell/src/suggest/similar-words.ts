// The last resort, a search of the whole dictionary: take the stems most like the misspelling, put on them
// the affixes that the misspelling shows, and rank those forms with a finer measure.
import { Affixer } from '../affixer.js';
import { fieldValues } from '../read/dic.js';
import { Trait } from '../settings.js';
import type { AffixTable } from '../tables/affixes.js';
import type { Tables } from '../tables/tables.js';
import { NONE, ROOT } from '../tables/trie.js';
import type { Judge } from './judge.js';
import { PhoneticCode } from './phonetic-code.js';
import { MOST_STEMS, type ScoredStem, SimilarStems } from './similar-stems.js';
import { balance, commonStart, commonSubsequence, placeBonus, RunCounter, Shortlist } from './similarity.js';
import { type Edit, MOST_SUGGESTIONS, type Suggestion } from './suggestion.js';

/** `text` is what is compared: the word, or its `ph:` transliteration. */
interface Guess {
  readonly word: string;
  readonly text: string;
  score: number;
}

/** The rules, by class, whose letters a misspelling has at its start or its end. */
type ShownRules = Map<number, number[]>;

const MOST_FORMS_OF_A_STEM = 100;
const MOST_GUESSES = 200;
const MOST_PHONETIC = 2;
/** Added for a word that differs only in case, and taken off for one that is too unlike. */
const DECISIVE = 1000;
const NOT_ALONE = Trait.NeedAffix | Trait.OnlyInCompound;

const byScore = (a: { score: number }, b: { score: number }): number => b.score - a.score;

export class SimilarWords {
  private readonly runs = new RunCounter();
  private readonly soundRuns = new RunCounter();
  private readonly stems: SimilarStems;
  private readonly affixer: Affixer;
  private readonly phonetic: PhoneticCode;
  private readonly sounds = new Map<string, string>();

  constructor(
    private readonly tables: Tables,
    private readonly judge: Judge,
  ) {
    this.stems = new SimilarStems(tables);
    this.affixer = new Affixer(tables);
    this.phonetic = new PhoneticCode(tables.settings.phoneticRules);
  }

  /** Suggestions to follow those in `list`. `misspelling` is in lower case; `wasLower` if it was typed so. */
  find(misspelling: string, wasLower: boolean, list: readonly Suggestion[]): Suggestion[] {
    const { tables } = this;
    const { MAXNGRAMSUGS = 4, ONLYMAXDIFF, phoneticRules } = tables.settings;
    const word = tables.oriented(misspelling);
    this.runs.setWord(word);
    const all = [...list];
    const add = (guess: Guess, edit: Edit): void => {
      const written = tables.oriented(guess.word);
      if (all.length >= MOST_SUGGESTIONS || all.some((other) => written.includes(other.word))) return;
      // Hunspell lets a transliteration that is no word stand only at the head of the list.
      if (this.judge.allows(all.length > 0 ? guess.text : guess.word, false))
        all.push({ word: written, edit });
    };

    let onlyDecisive = false;
    for (const guess of this.ranked(word, this.guesses(word, wasLower))) {
      if (all.length >= list.length + MAXNGRAMSUGS || (onlyDecisive && guess.score <= DECISIVE)) break;
      const isPoor = guess.score < -DECISIVE / 10;
      if (isPoor && (all.length > list.length || ONLYMAXDIFF)) break;
      onlyDecisive ||= isPoor || guess.score > DECISIVE;
      add(guess, 'n-gram');
    }
    const most = all.length + MOST_PHONETIC;
    for (const guess of phoneticRules.length > 0 ? this.soundingAlike(word) : []) {
      if (all.length < most) add(guess, 'phonetic');
    }
    return all.slice(list.length);
  }

  private guesses(word: string, wasLower: boolean): Guess[] {
    const { tables } = this;
    const prefixes = shownRules(tables.prefixes, word);
    const suffixes = shownRules(tables.suffixes, word);
    const threshold = this.threshold(word);
    const shortlist = new Shortlist<Guess>(MOST_GUESSES);
    for (const stem of this.stems.best(word, wasLower)) {
      for (const guess of this.formsOf(stem, prefixes, suffixes).slice(0, MOST_FORMS_OF_A_STEM)) {
        guess.score =
          this.runs.overlap(word.length, tables.casing.lower(guess.text)) +
          commonStart(word, guess.text, tables);
        if (guess.score > threshold) shortlist.add(guess);
      }
    }
    return shortlist.items;
  }

  /** A guess must do about as well as the misspelling itself does with every fourth letter spoilt. */
  private threshold(word: string): number {
    let total = 0;
    for (const first of [1, 2, 3]) {
      const spoilt = word.replace(/[^]/g, (letter, at: number) => (at % 4 === first ? '*' : letter));
      total += this.runs.overlap(word.length, spoilt);
    }
    return Math.trunc(total / 3) - 1;
  }

  private formsOf(
    { stem, entry }: ScoredStem,
    shownPrefixes: ShownRules,
    shownSuffixes: ShownRules,
  ): Guess[] {
    const { stems, prefixes, suffixes, flagSets } = this.tables;
    const forms: Guess[] = [];
    const add = (word: string | undefined, text = word): unknown =>
      word && text && forms.push({ word, text, score: 0 });
    const [sound] =
      stems.traits(entry) & Trait.Transliterated ? fieldValues(stems.morphology(entry), 'ph') : [];
    if (!(stems.traits(entry) & NOT_ALONE)) {
      add(stem);
      if (sound) add(stem, sound);
    }
    const flags = flagSets.flags(stems.flagSet(entry));
    const rulesAmong = (shown: ShownRules): number[] => {
      const rules: number[] = [];
      for (const flag of flags) for (const rule of shown.get(flag) ?? []) rules.push(rule);
      return rules;
    };
    const standsAlone = (traits: number): boolean => !(traits & (NOT_ALONE | Trait.Circumfix));
    const ownPrefixes = rulesAmong(shownPrefixes);
    const crossing: string[] = [];
    for (const rule of rulesAmong(shownSuffixes)) {
      const word = standsAlone(suffixes.traits[rule]) ? this.affixer.apply(suffixes, rule, stem) : undefined;
      add(word);
      if (sound) add(word, sound + suffixes.append(rule));
      if (word && suffixes.traits[rule] & Trait.CrossProduct) crossing.push(word);
    }
    for (const word of crossing) {
      for (const rule of ownPrefixes) {
        if (prefixes.traits[rule] & Trait.CrossProduct) add(this.affixer.apply(prefixes, rule, word));
      }
    }
    for (const rule of ownPrefixes)
      if (standsAlone(prefixes.traits[rule])) add(this.affixer.apply(prefixes, rule, stem));
    return forms;
  }

  private ranked(word: string, guesses: Guess[]): Guess[] {
    const { casing, settings } = this.tables;
    const { MAXDIFF = 5, phoneticRules } = settings;
    const strictness = MAXDIFF < 0 ? 1 : (10 - MAXDIFF) / 5;
    for (const guess of guesses) {
      const text = casing.lower(guess.text);
      if (text === word) {
        guess.score += 2 * DECISIVE;
        break;
      }
      const mutual = balance(word, text) + balance(text, word);
      const required = strictness * (text.length + (phoneticRules.length > 0 ? 0 : word.length));
      guess.score = this.likeness(word, text) + placeBonus(word, text) + this.runs.overlap(4, text) + mutual;
      if (mutual < required) guess.score -= DECISIVE;
    }
    return guesses.sort(byScore);
  }

  private likeness(word: string, text: string): number {
    return (
      2 * commonSubsequence(word, text) -
      Math.abs(word.length - text.length) +
      commonStart(word, text, this.tables)
    );
  }

  /** Stems whose PHONE code is like the misspelling's, best first. */
  private soundingAlike(word: string): Guess[] {
    const { casing } = this.tables;
    this.soundRuns.setWord(this.phonetic.of(casing.upper(word)));
    const shortlist = new Shortlist<Guess>(MOST_STEMS);
    const add = ({ stem }: ScoredStem): void => {
      if (Math.abs(stem.length - word.length) > 3) return;
      if (!this.sounds.has(stem)) this.sounds.set(stem, this.phonetic.of(casing.upper(stem)));
      shortlist.add({
        word: stem,
        text: stem,
        score: 2 * this.soundRuns.stemOverlap(this.sounds.get(stem)!),
      });
    };
    this.stems.search(word, false, { bar: 2, add });
    for (const guess of shortlist.items) guess.score += this.likeness(word, casing.lower(guess.text));
    return shortlist.items.sort(byScore);
  }
}

function shownRules(table: AffixTable, word: string): ShownRules {
  const { trie, groupStarts, ranks, flags } = table;
  const shown: ShownRules = new Map();
  for (let node = ROOT, count = 0; node !== NONE && count < word.length; count++) {
    for (let group = trie.value(node); group !== NONE; group = table.nextGroup(group)) {
      for (let rule = groupStarts[group]; rule < groupStarts[group + 1]; rule++) {
        if (!shown.get(flags[rule])?.push(rule)) shown.set(flags[rule], [rule]);
      }
    }
    node = trie.child(node, word.charCodeAt(table.isSuffix ? word.length - 1 - count : count));
  }
  for (const rules of shown.values()) rules.sort((a, b) => ranks[b] - ranks[a]);
  return shown;
}
