// Generates every form of a lexicon in Hspell's source format, and files them in an automaton.
import { AutomatonBuilder } from '@lexmill/automaton';
import { inflect } from '@lexmill/inflect';
import { type Form, type Paradigm, parseLexicon, parseReadyForms, throwAll } from '@lexmill/inflect/hebrew';
import { InputError } from '@lexmill/io';
import {
  type Grammar,
  HEBREW_BITS,
  hebrewPrefixes,
  parseGrammar,
  PrefixTable,
} from '@lexmill/prefix-grammar';
import { Analyses, type Slot } from './analyses.js';
import type { Lexicon } from './lexicon.js';
import { parseLikelyErrors, parseSpellingHints, type Remark } from './remarks.js';
import { type LexiconSource, sourceKind } from './sources.js';

export interface CompileOptions {
  /** Accept the interrogative he. Default: no. */
  readonly interrogative?: boolean;
  /** Generate verbs' object suffixes. Default: yes. */
  readonly objectSuffixes?: boolean;
  /** Also accept numerals and prefixes that stand alone, as a whole dictionary should. Default: yes. */
  readonly whole?: boolean;
  /** Replaces the built-in prefix grammar. */
  readonly grammar?: LexiconSource;
  readonly onWarning?: (message: string) => void;
}

/** Forms name the bits that they need, so a user's grammar may list them in any order. */
function withHebrewBits(grammar: Grammar, switches: string[]): PrefixTable {
  const bitNames = Object.keys(HEBREW_BITS);
  const missing = bitNames.filter((name) => !grammar.bitNames.includes(name));
  if (missing.length > 0) {
    throw new InputError(`the bits line lacks ${missing.join(', ')}, which Hebrew forms need`, {
      file: grammar.file,
    });
  }
  const table = PrefixTable.fromGrammar(grammar, switches);
  const prefixes = table.prefixes.map(({ text, provides }) => ({
    text,
    provides: table.namesOf(provides).reduce((bits, name) => bits | HEBREW_BITS[name as Form['needs']], 0),
  }));
  return new PrefixTable({ bitNames, doubled: table.doubled, prefixes });
}

export function prefixTables({
  grammar,
  interrogative,
}: CompileOptions): Pick<Lexicon, 'prefixes' | 'interrogativePrefixes'> {
  const own = grammar && parseGrammar(grammar.text, grammar.file);
  const table = (interrogative = false): PrefixTable =>
    own ? withHebrewBits(own, interrogative ? ['interrogative'] : []) : hebrewPrefixes({ interrogative });
  return { prefixes: table(interrogative), interrogativePrefixes: table(true) };
}

/** Gathers forms as they are generated, so that no paradigm outlives its entry. */
class FormCollector {
  private readonly builder = new AutomatonBuilder();
  private readonly words: string[] = [];
  private readonly lemmaOfForm: number[] = [];
  private readonly slotOfForm: number[] = [];
  private readonly lemmas: string[] = [];
  private readonly slots: Slot[] = [];
  /** Forms in the same slot share one object of features. */
  private readonly slotsByFeatures = new Map<object, number[]>();

  /** As in Hspell, the lemma is a paradigm's first form, so that of a nationality is its country. */
  add({ forms }: Paradigm): void {
    if (forms.length > 0) this.lemmas.push(forms[0].word);
    for (const form of forms) {
      const slot = this.slotOf(form);
      this.builder.add(form.word, this.slots[slot].needs);
      this.words.push(form.word);
      this.lemmaOfForm.push(this.lemmas.length - 1);
      this.slotOfForm.push(slot);
    }
  }

  finish(): Pick<Lexicon, 'automaton' | 'analyses'> {
    const automaton = this.builder.finish();
    const ranks = this.words.map((word) => automaton.rank(word));
    const forms = { ranks, lemmas: this.lemmaOfForm, slots: this.slotOfForm };
    return { automaton, analyses: Analyses.build(automaton.size, forms, this.lemmas, this.slots) };
  }

  private slotOf({ pos, features, needs: bit }: Form): number {
    const needs = HEBREW_BITS[bit];
    let known = this.slotsByFeatures.get(features);
    if (!known) this.slotsByFeatures.set(features, (known = []));
    for (const slot of known)
      if (this.slots[slot].pos === pos && this.slots[slot].needs === needs) return slot;
    known.push(this.slots.length);
    return this.slots.push({ pos, features, needs }) - 1;
  }
}

/** Throws one InputError with a line for each fault in any of the sources. */
export function compileLexicon(sources: readonly LexiconSource[], options: CompileOptions = {}): Lexicon {
  const { objectSuffixes = true, whole = true } = options;
  const tables = prefixTables(options);
  const collector = new FormCollector();
  const problems: InputError[] = [];
  const notes: Remark[] = [];
  const cautions: Remark[] = [];
  for (const { file, text } of sources) {
    const kind = sourceKind(file);
    if (kind === 'notes') notes.push(...parseSpellingHints(text));
    else if (kind === 'cautions') cautions.push(...parseLikelyErrors(text));
    else if (kind === 'forms') {
      const parsed = parseReadyForms(text, { file });
      for (const problem of parsed.problems) problems.push(problem);
      for (const paradigm of parsed.paradigms) collector.add(paradigm);
    } else {
      const parsed = parseLexicon(text, { file });
      for (const problem of parsed.problems) problems.push(problem);
      for (const warning of parsed.warnings) options.onWarning?.(warning.message);
      for (const entry of parsed.entries) {
        for (const paradigm of inflect(entry, { objectSuffixes })) collector.add(paradigm);
      }
    }
  }
  throwAll(problems);
  return { ...collector.finish(), ...tables, whole, objectSuffixes, notes, cautions };
}
