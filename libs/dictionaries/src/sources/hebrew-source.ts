// A lexicon in Hspell's source format. Its hints play the part of flags, and the places in a paradigm that of rules.
import { type LexiconSource, sourceKind } from '@lexmill/hebrew';
import {
  type Entry,
  type Form,
  inflect,
  type InflectOptions,
  parseLexicon,
  parseReadyForms,
  sourceLines,
  withPreposition,
} from '@lexmill/inflect/hebrew';
import type { InputError } from '@lexmill/io';
import { HEBREW_BITS, type PrefixTable } from '@lexmill/prefix-grammar';
import type { Making, Source, SourceEntry, SourceRule } from './source.js';

export interface HebrewLine extends SourceEntry {
  readonly forms: readonly Form[];
  /** Absent for a ready form. */
  readonly entry?: Entry;
}

const keyOf = ({ word, tags, needs }: Form): string => `${word} ${tags} ${needs}`;
const POS_LETTERS = { noun: 'ע', adjective: 'ת', verb: 'פ' };

export class HebrewSource implements Source {
  readonly lines: HebrewLine[] = [];
  /** Lines with a fault are not among the entries. */
  readonly problems: InputError[] = [];
  readonly warnings: InputError[] = [];
  private readonly slots = new Map<string, SourceRule>();
  private readonly owners = new Map<string, number[]>();
  private readonly hintForms = new Map<number, Map<string, Set<string>>>();

  constructor(
    files: readonly LexiconSource[],
    readonly prefixes: PrefixTable,
    private readonly options: InflectOptions,
  ) {
    for (const { file, text } of files) {
      if (sourceKind(file) === 'entries') this.readEntries(file, text);
      else if (sourceKind(file) === 'forms') this.readForms(file, text);
    }
    this.lines.forEach(({ forms }, entry) => {
      for (const { word, tags } of forms) {
        const owners = this.owners.get(word);
        if (!owners) this.owners.set(word, [entry]);
        else if (owners.at(-1) !== entry) owners.push(entry);
        if (!this.slots.has(tags)) this.slots.set(tags, { text: tags, file: '', flag: '' });
      }
    });
  }

  get size(): number {
    return this.lines.length;
  }

  get rules(): SourceRule[] {
    return [...this.slots.values()];
  }

  entry(entry: number): SourceEntry {
    return this.lines[entry];
  }

  /** The entries that have this form. */
  ownersOf(form: string): readonly number[] {
    return this.owners.get(form) ?? [];
  }

  flagsOf(entry: number): string[] {
    return [...this.formsByHint(entry)].filter(([, forms]) => forms.size > 0).map(([hint]) => hint);
  }

  makesWords(): boolean {
    return true;
  }

  explain(word: string): { makings: Making[]; isCompound: boolean } {
    // A quotation may open inside the prefix.
    const spellings = word.includes('"') ? [word, word.replace('"', '')] : [word];
    const makings = spellings
      .flatMap((spelling) => this.prefixes.splits(spelling))
      .flatMap(({ form, provides }) =>
        this.ownersOf(form).flatMap((entry) =>
          this.lines[entry].forms
            .filter((own) => own.word === form && HEBREW_BITS[own.needs] & provides)
            .map((own) => this.making(word, entry, own)),
        ),
      );
    return { makings, isCompound: false };
  }

  formsOf(entry: number): Making[] {
    return this.lines[entry].forms.map((form) => this.making(withPreposition(form), entry, form));
  }

  /** The forms that an entry would have without one of its hints; undefined if the line would then be faulty. */
  formsWithout({ word, pos, hints }: Entry, hint: string): Form[] | undefined {
    const others = [...hints].filter(([name]) => name !== hint).map(([name, value]) => name + value);
    const [entry] = parseLexicon(`${word} ${[POS_LETTERS[pos], ...others].join()}`).entries;
    return entry && this.inflected(entry);
  }

  /** For each hint of an entry, the forms that only it gives. */
  private formsByHint(place: number): Map<string, Set<string>> {
    let byHint = this.hintForms.get(place);
    if (!byHint) {
      const { entry, forms } = this.lines[place];
      this.hintForms.set(place, (byHint = new Map()));
      for (const hint of entry?.hints.keys() ?? []) {
        const remaining = new Set(this.formsWithout(entry!, hint)?.map(({ word }) => word));
        byHint.set(hint, new Set(forms.map(({ word }) => word).filter((word) => !remaining.has(word))));
      }
    }
    return byHint;
  }

  private making(word: string, entry: number, form: Form): Making {
    const flags = [...this.formsByHint(entry)]
      .filter(([, forms]) => forms.has(form.word))
      .map(([hint]) => hint);
    return { word, entry, flags, rules: [this.slots.get(form.tags)!] };
  }

  private inflected(entry: Entry): Form[] {
    return inflect(entry, this.options).flatMap(({ forms }) => forms);
  }

  private readEntries(file: string, text: string): void {
    const { entries, problems, warnings } = parseLexicon(text, { file });
    for (const problem of problems) this.problems.push(problem);
    for (const warning of warnings) this.warnings.push(warning);
    for (const entry of entries)
      this.lines.push({
        text: entry.text,
        stem: entry.word,
        file,
        line: entry.line,
        entry,
        forms: this.inflected(entry),
      });
  }

  private readForms(file: string, content: string): void {
    const { paradigms, problems } = parseReadyForms(content, { file });
    for (const problem of problems) this.problems.push(problem);
    const faulty = new Set(problems.map(({ place }) => place.line));
    const forms = paradigms.flatMap((paradigm) => paradigm.forms);
    const lines = [...sourceLines(content)].filter(
      ({ text, line }) => !/^-+$/.test(text) && !faulty.has(line),
    );
    lines.forEach(({ text, line }, at) =>
      this.lines.push({ text, stem: forms[at].word, file, line, forms: [forms[at]] }),
    );
  }
}

/** Whether two lists hold the same forms, with the same features. */
export function areSameForms(one: readonly Form[], other: readonly Form[]): boolean {
  return one.length === other.length && one.every((form, at) => keyOf(form) === keyOf(other[at]));
}
