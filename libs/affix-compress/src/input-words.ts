// Exactly the words of any finite dictionary, as one set. Compounds, and the same words with capitals, are
// not in it.
import { buildAutomaton } from '@lexmill/automaton';
import { SurfaceAutomaton } from '@lexmill/automaton/internal';
import type { Hunspell } from '@lexmill/hunspell';
import { type StemEntry, Trait, viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { expand } from './expand.js';
import type { Input } from './input.js';
import { hasCycles, type Language } from './language.js';
import { Paradigms } from './paradigms.js';
import { EMPTY, type WordSets } from './word-sets.js';

/** More words than this are not looked up one by one. */
const MOST_LOOKED_UP = 1_000_000;

export class InputWords {
  /** Words of the dictionaries read so far whose verdict with capitals does not follow from the set. */
  caseBound = EMPTY;
  /** Words that a dictionary read so far forbids, which another may accept as compounds or in pieces. */
  forbidden = EMPTY;
  /** The words of the dictionaries read so far that have no prefix. */
  unprefixed = EMPTY;
  /** How many words were too many to look up, and so may be wrongly in the sets or out of them. */
  unsettled = 0;
  private readonly known = new Map<unknown, number>();

  /** `file` names the dictionary in errors. */
  constructor(
    private readonly sets: WordSets,
    private readonly file?: string,
  ) {}

  /** Whatever any of the inputs accepts. */
  wordsOf(inputs: readonly Input[]): number {
    const { sets } = this;
    return sets.unionOf(
      inputs.map((input) => sets.difference(this.ownWords(input), this.wordsOf(input.without ?? []))),
    );
  }

  private ownWords(input: Input): number {
    const { sets } = this;
    const once = (content: unknown, read: () => number): number =>
      this.known.get(content) ?? this.known.set(content, read()).get(content)!;
    if ('words' in input) return once(input.words, () => sets.add(buildAutomaton(input.words)));
    if ('language' in input) return once(input.language, () => this.expanded(input.language));
    if ('hunspell' in input) return once(input.hunspell, () => this.hunspellWords(input.hunspell));
    const all = new SurfaceAutomaton(input.transducer).minimal();
    if (!hasCycles(all)) return sets.add(all, () => 0);
    const file = input.transducer.parts.file ?? this.file;
    throw new InputError('has endlessly many words, so they cannot be listed', { file });
  }

  private expanded(language: Language): number {
    this.unprefixed = this.sets.union(
      this.unprefixed,
      this.sets.add(language.forms, () => 0),
    );
    return expand(this.sets, language);
  }

  /**
   * Hunspell lets the first entry that it finds decide, so some entries can veto another's word. Their
   * forms are few, and each is looked up.
   */
  private hunspellWords(dictionary: Hunspell): number {
    const { sets } = this;
    const view = viewOf(dictionary);
    if (view.isMirrored) return sets.add(buildAutomaton(this.listed(dictionary)));
    const paradigms = new Paradigms(view);
    const entries = [...view.entries()];
    const formsOf = (chosen: readonly StemEntry[]): number =>
      chosen.length === 0 ? EMPTY : expand(sets, paradigms.languageOf(chosen));
    const withTrait = (trait: number): StemEntry[] => entries.filter(({ traits }) => traits & trait);
    // A forbidding entry after one that needs an affix makes its stem right.
    const unforbidden = withTrait(Trait.Forbidden)
      .map(({ stem }) => stem)
      .filter((stem) => view.entriesOf(stem).length > 1 && dictionary.check(stem));
    const words = sets.union(
      this.expanded(paradigms.languageOf(entries.filter(({ traits }) => !(traits & Trait.Forbidden)))),
      sets.add(buildAutomaton(unforbidden)),
    );
    const forbidden = formsOf(withTrait(Trait.Forbidden | (view.settings.FORBIDWARN ? Trait.Warn : 0)));
    const twins = formsOf([...view.capitalsTwins()]);
    const prefixedParts = formsOf(
      withTrait(Trait.OnlyInCompound).map((entry) => ({
        ...entry,
        traits: entry.traits & ~Trait.OnlyInCompound,
      })),
    );
    const doubtful = sets.unionOf([
      sets.intersection(words, sets.unionOf([forbidden, twins, prefixedParts])),
      this.holding(
        words,
        view.settings.inputConversions.map(({ from }) => from),
      ),
    ]);
    this.forbidden = sets.union(this.forbidden, forbidden);
    this.caseBound = sets.union(this.caseBound, formsOf(withTrait(Trait.KeepCase)));
    if (sets.size(doubtful) > MOST_LOOKED_UP) {
      this.unsettled += sets.size(doubtful);
      return sets.difference(words, forbidden);
    }
    const isWrong = (word: string): boolean =>
      !dictionary.check(word) && !dictionary.check(view.toExternal(word));
    return sets.difference(words, sets.add(buildAutomaton([...sets.words(doubtful)].filter(isWrong))));
  }

  /** The words of `set` with a letter that ICONV always changes, so that Hunspell may never look them up. */
  private holding(set: number, patterns: readonly string[]): number {
    const units = new Set(patterns.filter(({ length }) => length === 1).map((unit) => unit.charCodeAt(0)));
    if (units.size === 0) return EMPTY;
    const dfa = this.sets.extract(set);
    return this.sets.difference(
      set,
      this.sets.copies(
        dfa,
        (value) => value,
        (unit) => !units.has(unit),
      )[dfa.root],
    );
  }

  /** Under COMPLEXPREFIXES the words must be made one by one. */
  private *listed(dictionary: Hunspell): Generator<string> {
    let count = 0;
    for (const word of dictionary.words()) {
      if (++count > 10 * MOST_LOOKED_UP)
        throw new InputError('uses COMPLEXPREFIXES and has too many words to list', { file: this.file });
      yield word;
    }
  }
}
