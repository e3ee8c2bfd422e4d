// Every kind of input, brought to one shape.
import { type Automaton, buildAutomaton } from '@lexmill/automaton';
import type { Hunspell } from '@lexmill/hunspell';
import { type Settings, Trait, viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { groupBy } from './collections.js';
import { expand, withoutWords } from './expand.js';
import type { Input } from './input.js';
import { accepts, type Language, plainLanguage } from './language.js';
import type { Entry } from './layout.js';
import { type CompoundRule, ruleMark, traitMarks } from './marks.js';
import { type Morphology, readMorphology } from './morphology.js';
import { Paradigms } from './paradigms.js';
import { EMPTY, WordSets } from './word-sets.js';
import { InputWords } from './input-words.js';
import { obstacleTo } from './writable.js';

export interface SourceOptions {
  /** For error messages. */
  readonly file?: string;
  readonly maxSuffixes?: number;
  readonly dropCompounds?: boolean;
}

/** Finitely many words whose stems all get the same marks. */
export interface Layer {
  readonly language: Language;
  readonly marks: readonly number[];
}

const COMPOUNDING = Trait.Compound | Trait.CompoundBegin | Trait.CompoundMiddle | Trait.CompoundEnd;
const MOST_FORBIDDEN = 1_000_000;

export class Source {
  readonly layers: Layer[] = [];
  readonly morphologies: Morphology[] = [];
  /** Words that are written out in full. */
  readonly listed: string[] = [];
  readonly forbidden: string[] = [];
  readonly compoundParts: Entry[] = [];
  readonly compoundRules: CompoundRule[] = [];
  readonly breaks = new Set<string>();
  /** The stems such as `Openoffice` that its Hunspell dictionaries make for words in capitals. */
  readonly capitalsTwins = new Set<string>();
  /** Those of the first Hunspell dictionary. */
  settings?: Readonly<Settings>;
  lacksCompounds = false;
  readonly sets = new WordSets();
  /** In `sets`: all the words but those of the morphologies. */
  readonly words: number;
  /** The words that are taken out of the input being read. */
  private removed = EMPTY;
  private readonly isForbidden: ReadonlySet<string>;

  constructor(
    readonly inputs: readonly Input[],
    private readonly options: SourceOptions,
  ) {
    const reader = new InputWords(this.sets, options.file);
    const parts = inputs.map((input, number) => {
      this.removed = reader.wordsOf(input.without ?? []);
      const words = this.addInput(input, number);
      const leftOver = this.sets.intersection(words, this.removed);
      if (this.sets.size(leftOver) > MOST_FORBIDDEN)
        throw this.fault('removes too many words to be converted');
      for (const word of this.sets.words(leftOver)) this.forbidden.push(word);
      return this.sets.difference(words, leftOver);
    });
    this.words = this.sets.unionOf(parts);
    this.forbidden = [...new Set(this.forbidden)].filter((word) => !this.sets.has(this.words, word));
    this.isForbidden = new Set(this.forbidden);
    if (this.words === EMPTY && this.morphologies.length === 0) throw this.fault('has no words');
  }

  accepts(word: string): boolean {
    if (this.sets.has(this.words, word)) return true;
    return this.morphologies.some(({ all }) => accepts(all, word)) && !this.isForbidden.has(word);
  }

  fault(reason: string): InputError {
    return new InputError(reason, { file: this.options.file });
  }

  private addInput(input: Input, number: number): number {
    if ('words' in input) return this.addWords(input.words);
    if ('hunspell' in input) return this.addHunspell(input.hunspell, number);
    if ('transducer' in input) {
      const morphology = readMorphology(input.transducer, this.options.maxSuffixes);
      this.morphologies.push(morphology);
      if (this.sets.size(this.removed) > MOST_FORBIDDEN)
        throw this.fault('removes too many words to be converted');
      for (const word of this.sets.words(this.removed))
        if (accepts(morphology.all, word)) this.forbidden.push(word);
      return EMPTY;
    }
    for (const pattern of input.breaks ?? []) this.breaks.add(pattern);
    return this.addLayer(input.language);
  }

  /** The words that it gives may still hold some of `removed`, which must then be forbidden. */
  private addLayer(whole: Language, marks: readonly number[] = []): number {
    const languages = withoutWords(this.sets, whole, this.removed);
    for (const language of languages) this.layers.push({ language, marks });
    return this.sets.unionOf(languages.map((language) => expand(this.sets, language)));
  }

  private addWords(words: Iterable<string>): number {
    const ordinary: string[] = [];
    const backslashed = new Set<string>();
    for (const word of words) {
      const obstacle = obstacleTo(word);
      if (obstacle)
        throw this.fault(`Hunspell cannot hold ${JSON.stringify(word.slice(0, 60))}: ${obstacle}; remove it`);
      // A stem that ended in a backslash would escape the slash before its flags.
      if (word.includes('\\')) backslashed.add(word);
      else if (word) ordinary.push(word);
    }
    for (const word of backslashed) this.listed.push(word);
    const listed = this.sets.add(buildAutomaton(backslashed));
    return this.sets.union(this.addLayer(plainLanguage(buildAutomaton(ordinary))), listed);
  }

  private addHunspell(dictionary: Hunspell, owner: number): number {
    const view = viewOf(dictionary);
    if (view.isMirrored) throw this.fault('uses COMPLEXPREFIXES, which cannot be converted');
    this.settings ??= view.settings;
    for (const pattern of view.settings.breaks) this.breaks.add(pattern);
    for (const { stem } of view.capitalsTwins()) this.capitalsTwins.add(stem);
    const entries = [...view.entries()];

    const rules = view.settings.compoundRules;
    const ruleFlags = new Set(rules.flat().map(({ flag }) => flag));
    const affixes = [...view.prefixes, ...view.suffixes];
    const affixFlags = new Set(affixes.map(({ flag }) => flag));
    const parts = entries.filter(({ traits }) => traits & Trait.InCompoundRule);
    const compounds = [...entries, ...affixes].some(({ traits }) => traits & COMPOUNDING);
    if (compounds || parts.some(({ flags }) => flags.some((flag) => affixFlags.has(flag)))) {
      if (!this.options.dropCompounds) {
        throw this.fault(
          'makes compounds, which new affixes would lose; pass --drop-compounds to go on without them',
        );
      }
      this.lacksCompounds = true;
    } else {
      for (const rule of rules)
        this.compoundRules.push(rule.map((step) => ({ ...step, flag: ruleMark(owner, step.flag) })));
      for (const { stem, flags, traits } of parts) {
        const marks = flags.filter((flag) => ruleFlags.has(flag)).map((flag) => ruleMark(owner, flag));
        this.compoundParts.push({
          word: stem,
          flags: [...marks, ...traitMarks(traits | Trait.OnlyInCompound)],
        });
      }
    }

    const paradigms = new Paradigms(view);
    const isForbidden = ({ traits }: { traits: number }): boolean => (traits & Trait.Forbidden) !== 0;
    const allowed = entries.filter((entry) => !isForbidden(entry) && !(entry.traits & Trait.OnlyInCompound));
    const layers = groupBy(allowed, ({ traits }) => traitMarks(traits).join()).map((group) =>
      this.addLayer(paradigms.languageOf(group), traitMarks(group[0].traits)),
    );
    return this.withoutForbidden(
      this.sets.unionOf(layers),
      paradigms.languageOf(entries.filter(isForbidden)),
      dictionary,
    );
  }

  /** A form can come from a forbidden stem and from a good one. The dictionary's own verdict settles that. */
  private withoutForbidden(words: number, forbidden: Language, dictionary: Hunspell): number {
    const { sets } = this;
    const suspects = expand(sets, forbidden);
    if (sets.size(suspects) > MOST_FORBIDDEN) throw this.fault('forbids too many forms to be converted');
    const rejected = [...sets.words(suspects)].filter((word) => !dictionary.check(word));
    for (const word of rejected) this.forbidden.push(word);
    return sets.difference(words, sets.add(buildAutomaton(rejected)));
  }
}

/** The automaton of a language without prefixes, if its words can be numbered. */
export function rankable({ forms, prefixClasses }: Language): Automaton | undefined {
  const sets = new WordSets();
  const set = prefixClasses.length === 0 ? sets.add(forms) : EMPTY;
  return set !== EMPTY && sets.size(set) < 2 ** 32 ? sets.extract(set) : undefined;
}
