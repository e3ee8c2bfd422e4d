// Triage for any Hunspell dictionary: an entry is `stem/FLAGS`.
import { Hunspell } from '@lexmill/hunspell';
import { type AffixRule, type DictionaryView, viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import { foldCases, kindByCase } from '../letter-case.js';
import type { Evidence, Morphology, ParadigmTable, ReadEntry } from '../morphology.js';
import { byCount, type Group, type WordCount } from '../row.js';
import { EntryModel } from './entry-model.js';
import { guessStems, type Proposal } from './guess.js';
import { affixStripper } from './strip.js';
import { affTrimmer } from './trim-aff.js';

/** The known words from which we learn how common each affix is. */
const SAMPLE_WORDS = 4000;
const FORMS_PER_FLAG = 40;

export class HunspellMorphology implements Morphology {
  readonly extension = '.dic';
  private readonly view: DictionaryView;
  private lastRead?: ReadEntry;
  private trim?: ReturnType<typeof affTrimmer>;
  private flagsInUse?: Set<number>;

  constructor(
    dictionary: Hunspell,
    private readonly aff: Uint8Array,
  ) {
    this.view = viewOf(dictionary);
  }

  async group(words: readonly WordCount[], evidence: Evidence): Promise<Group[]> {
    const { view } = this;
    const strip = affixStripper(view);
    const model = new EntryModel(
      view,
      evidence.knownSample(SAMPLE_WORDS).map((word) => strip(view.toInternal(word))),
    );
    const formsOf = new Map<string, WordCount[]>();
    for (const [spelling, forms] of foldCases(words)) {
      const internal = view.toInternal(spelling) || spelling;
      formsOf.set(internal, [...(formsOf.get(internal) ?? []), ...forms]);
    }
    const spell = this.flagSpeller();
    const lineOf = ({ stem, flags }: Proposal): string =>
      flags.length > 0 ? `${stem}/${spell(flags)}` : stem;
    const guesses = guessStems([...formsOf.keys()], strip, model);

    // Stripping knows nothing of circumfixes and the like, so Hunspell's own lookup has the last word.
    const trial = this.compile(guesses.map(({ proposals }) => lineOf(proposals[0])));
    const groupOf = (lemma: string, entries: string[], members: readonly string[]): Group => ({
      lemma,
      kind: kindByCase(lemma),
      entries,
      forms: members.flatMap((word) => formsOf.get(word)!).sort(byCount),
    });
    return guesses.flatMap(({ words, proposals }) => {
      const confirmed = words.filter((word) => trial.check(word));
      const refused = words
        .filter((word) => !confirmed.includes(word))
        .map((word) => groupOf(word, [word], [word]));
      return confirmed.length > 0
        ? [groupOf(proposals[0].stem, proposals.map(lineOf), confirmed), ...refused]
        : refused;
    });
  }

  read(text: string): ReadEntry {
    const line = text.trim().normalize('NFC');
    if (line === this.lastRead?.line) return this.lastRead;
    if (!/^[^\s/\d#]/.test(line) || /[^\P{Cc}\t]/u.test(line))
      throw new InputError('an entry is one line: a stem, or stem/FLAGS');
    const trim = (this.trim ??= affTrimmer(this.aff, this.view));
    const [bare] = viewOf(this.compile([line], trim([]))).entries();
    const dictionary = this.compile([line], trim(bare?.flags ?? []));
    const fault = dictionary.warnings.find(({ file }) => file === 'dic');
    const view = viewOf(dictionary);
    const [entry] = view.entries();
    if (fault || !entry) throw new InputError(fault?.reason ?? 'this line has no stem');
    const stray = entry.flags.find((flag) => !this.knownFlags.has(flag));
    if (stray !== undefined)
      throw new InputError(`the dictionary has no flag "${view.formatFlags([stray])}"`);
    const formsOf = (word: string): string[] => {
      if (!dictionary.check(word)) return [];
      return [dictionary.check(word.toLowerCase()) ? word.toLowerCase() : word];
    };
    return (this.lastRead = {
      line,
      formsOf,
      tables: (attested) => [this.paradigm(entry, dictionary, attested)],
    });
  }

  private get knownFlags(): Set<number> {
    const { view } = this;
    if (!this.flagsInUse) {
      this.flagsInUse = new Set([...view.prefixes, ...view.suffixes].map(({ flag }) => flag));
      for (const [flag] of view.settings.specialFlags) this.flagsInUse.add(flag);
      for (const { flags } of view.entries()) for (const flag of flags) this.flagsInUse.add(flag);
    }
    return this.flagsInUse;
  }

  private compile(lines: readonly string[], aff = this.aff): Hunspell {
    return Hunspell.from({ aff, dic: `${lines.length || 1}\n${lines.join('\n')}\n` });
  }

  /** With an AF table, an entry gives its flags as the number of a line there. A probe finds out which. */
  private flagSpeller(): (flags: readonly number[]) => string {
    const count = Number(/^AF\s+(\d+)/m.exec(Buffer.from(this.aff).toString('latin1'))?.[1] ?? 0);
    const aliases = new Map<string, string>();
    if (count > 0) {
      const probe = this.compile(Array.from({ length: count }, (_, index) => `x${index + 1}/${index + 1}`));
      for (const { stem, flags } of viewOf(probe).entries()) aliases.set(String(flags), stem.slice(1));
    }
    return (flags) => aliases.get(String(flags)) ?? this.view.formatFlags(flags);
  }

  /** A row for each flag, with up to two suffixes, then the attested forms that combine flags. */
  private paradigm(
    { stem, flags }: Proposal,
    dictionary: Hunspell,
    attested: ReadonlySet<string>,
  ): ParadigmTable {
    const { view } = this;
    const unshown = new Set(attested);
    const row = (label: string, made: readonly (string | undefined)[]): ParadigmTable['rows'][number][] => {
      const forms = [...new Set(made)].flatMap((form) =>
        form && dictionary.check(form) ? view.toExternal(form) : [],
      );
      const shown = forms.filter((form, index) => index < FORMS_PER_FLAG || attested.has(form));
      for (const form of shown) unshown.delete(form);
      if (shown.length < forms.length) shown.push('…');
      return shown.length > 0 ? [{ label, cells: [shown] }] : [];
    };
    const { prefixes, suffixes } = viewOf(dictionary);
    const suffixed = (word: string, allowed: readonly number[]): [string, AffixRule][] =>
      suffixes.flatMap((rule) => {
        const form = allowed.includes(rule.flag) ? view.withSuffix(word, rule) : undefined;
        return form === undefined ? [] : [[form, rule]];
      });
    const byFlag = flags.flatMap((flag) => {
      const once = suffixed(stem, [flag]);
      const twice = once
        .slice(0, FORMS_PER_FLAG)
        .flatMap(([form, { continuation }]) => suffixed(form, continuation));
      return row(view.formatFlags([flag]), [
        ...prefixes.filter((rule) => rule.flag === flag).map((rule) => view.withPrefix(stem, rule)),
        ...[...once, ...twice].map(([form]) => form),
      ]);
    });
    const rows = [...row('stem', [stem]), ...byFlag];
    return { title: stem, columns: [], rows: [...rows, ...row('combined', [...unshown])] };
  }
}
