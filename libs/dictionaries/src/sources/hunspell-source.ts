import {
  type Derivation,
  type HunspellEditor,
  type SourceDictionary,
  Trait,
} from '@lexmill/hunspell/internal';
import type { Making, Source, SourceEntry, SourceRule } from './source.js';

export class HunspellSource implements Source {
  readonly dictionary: SourceDictionary;
  private byLine?: Map<number, SourceRule>;
  private readonly flagLists = new Map<readonly number[], string[]>();

  constructor(readonly editor: HunspellEditor) {
    this.dictionary = editor.dictionary;
  }

  get size(): number {
    return this.dictionary.size;
  }

  get rules(): SourceRule[] {
    return [...this.rulesByLine().values()];
  }

  entry(entry: number): SourceEntry {
    const { words, lines } = this.dictionary.entries;
    return {
      text: this.dictionary.entryText(entry),
      stem: words[entry],
      ...this.editor.placeOf('dic', lines[entry]),
    };
  }

  flagsOf(entry: number): readonly string[] {
    const { dictionary, flagLists } = this;
    const flags = dictionary.flagsOf(entry);
    if (!flagLists.has(flags)) {
      const classes = flags.filter((flag) => dictionary.rulesOf(flag).length > 0);
      flagLists.set(
        flags,
        classes.map((flag) => dictionary.flagName(flag)),
      );
    }
    return flagLists.get(flags)!;
  }

  makesWords(entry: number): boolean {
    return !(this.dictionary.traitsOf(entry) & Trait.Forbidden);
  }

  explain(word: string): { makings: Making[]; isCompound: boolean } {
    const { derivations, isCompound } = this.dictionary.derivationsOf(word);
    return { makings: derivations.map((derivation) => this.making(derivation)), isCompound };
  }

  *formsOf(entry: number): Generator<Making> {
    for (const derivation of this.dictionary.formsOf(entry)) yield this.making(derivation);
  }

  forbidderOf(word: string): number | undefined {
    const { dictionary } = this;
    if (!dictionary.affixFile.settings.specialFlags.some(([, trait]) => trait === Trait.Forbidden))
      return undefined;
    const { checker } = dictionary;
    const forms = dictionary.lookUp(checker.tables.oriented(checker.clean(word).text));
    return forms.map((form) => dictionary.entryOf(form)).find((entry) => !this.makesWords(entry));
  }

  private making({ word, entry, rules: lines }: Derivation): Making {
    const rules = lines.map(({ line }) => this.rulesByLine().get(line)!);
    return { word, entry, rules, flags: rules.map(({ flag }) => flag) };
  }

  private rulesByLine(): Map<number, SourceRule> {
    if (!this.byLine) {
      const { dictionary, editor } = this;
      const names = new Map(
        dictionary.affixFile.classes.map(({ flag }) => [flag, dictionary.flagName(flag)]),
      );
      const rules = [...dictionary.affixFile.prefixes, ...dictionary.affixFile.suffixes].sort(
        (a, b) => a.line - b.line,
      );
      this.byLine = new Map(
        rules.map(({ line, flag }) => [
          line,
          { text: dictionary.affixText(line), flag: names.get(flag)!, ...editor.placeOf('aff', line) },
        ]),
      );
    }
    return this.byLine;
  }
}
