// Start here. compile.ts makes a lexicon from its sources, and lxm.ts stores it.
import { type Automaton, NONE } from '@lexmill/automaton';
import { InputError } from '@lexmill/io';
import type { PrefixTable, Split } from '@lexmill/prefix-grammar';
import type { ListOptions, Reading, SearchSpace, Speller, StoredForm } from '@lexmill/speller';
import type { Analyses } from './analyses.js';
import type { Lexicon } from './lexicon.js';
import { lexiconFromContent, lexiconToBytes, readLxm } from './lxm.js';
import { numeralValue } from './numerals.js';
import { remarksByWord } from './remarks.js';

const QUOTE_MARK = /['"׳״’”]/;
const withAsciiMarks = (word: string): string => word.replace(/[׳’]/g, "'").replace(/[״”]/g, '"');

/** Accepts a prefix followed by a form that needs one of the bits which the prefix provides. */
export class LexiconSpeller implements Speller {
  readonly language = 'he';
  readonly automaton: Automaton;
  readonly prefixes: PrefixTable;
  /** Absent when the lexicon was packed, which leaves out its lemmas. */
  readonly analyze?: (word: string) => Reading[];
  private notes?: Map<string, string>;
  private cautions?: Map<string, string>;

  constructor(readonly lexicon: Lexicon) {
    this.automaton = lexicon.automaton;
    this.prefixes = lexicon.prefixes;
    const { analyses } = lexicon;
    if (analyses) this.analyze = (word) => this.readings(word, analyses);
  }

  /** Opens what `lexmill build` wrote for a Hebrew lexicon. `file` names it in errors. */
  static fromBytes(
    bytes: Uint8Array,
    { file, interrogative }: { file?: string; interrogative?: boolean } = {},
  ): LexiconSpeller {
    const content = readLxm(bytes, file);
    if (content.meta.kind !== 'lexicon')
      throw new InputError('was not built from a Hebrew lexicon', { file });
    const lexicon = lexiconFromContent(content, file);
    return new LexiconSpeller(
      interrogative ? { ...lexicon, prefixes: lexicon.interrogativePrefixes } : lexicon,
    );
  }

  get alphabet(): string {
    return [
      ...new Set(this.automaton.alphabet + this.prefixes.prefixes.map(({ text }) => text).join('')),
    ].join('');
  }

  check(word: string): boolean {
    if (this.isPrefixedForm(word)) return true;
    if (!QUOTE_MARK.test(word)) return this.isLonePrefix(word);
    return this.spellings(word).some(
      (spelling) => this.splits(spelling).length > 0 || this.isLonePrefix(spelling) || this.numeral(spelling),
    );
  }

  /** The legal splits of a word. A quotation may open after the prefix, as in ה"שלום. */
  splits(word: string): Split[] {
    const splits = this.prefixes.splits(word);
    for (let quote = word.indexOf('"'); quote >= 0; quote = word.indexOf('"', quote + 1)) {
      const before = word.slice(0, quote).replaceAll('"', '');
      if (before && !this.prefixes.provides(before)) break;
      const unquoted = this.prefixes.splits(before + word.slice(quote + 1));
      splits.push(...unquoted.filter(({ prefix }) => prefix.length >= before.length));
    }
    return splits.filter(({ form, provides }) => this.needs(form) & provides);
  }

  note(word: string): string | undefined {
    const notes = (this.notes ??= remarksByWord(this.lexicon.notes ?? []));
    const forms = this.prefixes.splits(withAsciiMarks(word)).map(({ form }) => form);
    return forms.map((form) => notes.get(form)).find(Boolean);
  }

  /** With a prefix, a listed word earns its caution only if the whole has no other reading. */
  caution(word: string): string | undefined {
    const cautions = (this.cautions ??= remarksByWord(this.lexicon.cautions ?? []));
    const forms = this.splits(withAsciiMarks(word)).map(({ form }) => form);
    if (forms.length === 0) return undefined;
    const listed = cautions.has(word) ? word : forms.every((form) => cautions.has(form)) && forms[0];
    return listed ? cautions.get(listed) || 'more often a mistake than not' : undefined;
  }

  *listWords({ depth }: ListOptions = {}): Generator<string> {
    const { automaton, prefixes } = this;
    const usable = prefixes.prefixes.filter(({ text }) => depth !== 0 || text === '');
    for (const [form, needs] of automaton.entries()) {
      for (const prefix of usable) {
        if (!(prefix.provides & needs)) continue;
        const word = prefixes.attach(prefix.text, form);
        // A word is listed with the first of its legal splits, and so only once.
        const first = prefixes.splits(word).find((split) => this.needs(split.form) & split.provides);
        if (first?.prefix === prefix.text && first.form === form) yield word;
      }
    }
  }

  searchSpaces(): SearchSpace[] {
    const { automaton, prefixes } = this;
    // Leaves out what `check` only tolerates: numerals, lone prefixes and stray quotation marks.
    const maySuggest = (word: string): boolean => this.isPrefixedForm(word);
    return [{ words: { shape: 'prefixes', automaton, prefixes }, maySuggest }];
  }

  storedForm(): StoredForm<Speller> {
    const { automaton, prefixes, lexicon } = this;
    const toLxm = (pack: boolean): Uint8Array => lexiconToBytes(lexicon, { pack });
    return { shape: 'prefixes', automaton, prefixes, whole: lexicon.whole, toLxm };
  }

  private isPrefixedForm(word: string): boolean {
    return this.prefixes.someSplit(word, ({ provides }, start) => (this.needs(word, start) & provides) !== 0);
  }

  private needs(word: string, start = 0): number {
    const bits = this.automaton.get(word, start);
    return bits === NONE ? 0 : bits;
  }

  /** As Hspell does, overlooks quotation marks around a word. A last apostrophe may be a geresh: סנדוויץ'. */
  private spellings(word: string): string[] {
    const ascii = withAsciiMarks(word).replace(/^['"]|"$/g, '');
    return ascii.endsWith("'") ? [ascii, ascii.slice(0, -1)] : [ascii];
  }

  /** Prefixes stand alone before numbers and foreign words: ב-2017. */
  private isLonePrefix(word: string): boolean {
    const letters = word.replaceAll('"', '');
    return this.lexicon.whole && letters !== '' && this.prefixes.provides(letters) !== 0;
  }

  private numeral(word: string): number | undefined {
    return this.lexicon.whole ? numeralValue(word) : undefined;
  }

  private readings(word: string, analyses: Analyses): Reading[] {
    for (const spelling of this.spellings(word)) {
      const readings: Reading[] = this.splits(spelling).flatMap(({ prefix, form, provides }) =>
        analyses
          .of(this.automaton.rank(form))
          .filter(({ slot }) => slot.needs & provides)
          .map(({ lemma, slot: { pos, features } }) => ({ word, prefix, lemma, pos, features })),
      );
      const value = this.numeral(spelling);
      if (value)
        readings.push({ word, prefix: '', lemma: spelling, pos: 'numeral', features: { value: `${value}` } });
      if (readings.length > 0) return readings;
      if (this.isLonePrefix(spelling))
        return [{ word, prefix: spelling, lemma: '', pos: 'prefix', features: {} }];
    }
    return [];
  }
}
