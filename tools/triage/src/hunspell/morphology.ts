// Triage for any Hunspell dictionary: an entry is `stem/FLAGS`.
import { Hunspell } from '@lexmill/hunspell';
import { type AffixRule, type DictionaryView, viewOf } from '@lexmill/hunspell/internal';
import { InputError } from '@lexmill/io';
import type { Evidence, Guesser, Morphology, ParadigmTable, ReadEntry } from '../morphology.js';
import { FlagBook } from './flag-book.js';
import type { Proposal } from './guess.js';
import { HunspellGuesser } from './guesser.js';
import { affTrimmer } from './trim-aff.js';

const FORMS_PER_FLAG = 40;

/** What every form of a stem contains. An entry is tried against all unknown words, and this spares most lookups. */
function coreOf(stem: string, view: DictionaryView): RegExp {
  const stripped = (rules: readonly AffixRule[]): number =>
    rules.reduce((most, { strip }) => Math.max(most, strip.length), 0);
  const isContinued = view.suffixes.some(({ continuation }) => continuation.length > 0);
  const end = stem.length - stripped(view.suffixes) * (isContinued ? 2 : 1);
  const kept = stem.slice(stripped(view.prefixes), Math.max(0, end));
  // ICONV and IGNORE let a word be spelt otherwise than its stem, but hardly in plain Latin or Cyrillic letters.
  return new RegExp(/[a-zа-я]+/i.exec(kept)?.[0] ?? '', 'i');
}

export class HunspellMorphology implements Morphology {
  readonly extension = '.dic';
  private readonly view: DictionaryView;
  private readonly flags: FlagBook;
  private lastRead?: ReadEntry;
  private trim?: ReturnType<typeof affTrimmer>;
  private flagsInUse?: Set<number>;

  constructor(
    dictionary: Hunspell,
    private readonly aff: Uint8Array,
    /** The same dictionary with the user's entries, which may lack a form too. */
    private readonly withAdditions: () => Hunspell | undefined = () => dictionary,
  ) {
    this.view = viewOf(dictionary);
    this.flags = new FlagBook(this.view, this.aliases());
  }

  async guesser(evidence: Evidence): Promise<Guesser> {
    const extended = this.withAdditions();
    const isAlike = extended && viewOf(extended).suffixes.length === this.view.suffixes.length;
    return new HunspellGuesser(isAlike ? viewOf(extended) : this.view, this.flags, evidence, (lines) =>
      this.compile(lines),
    );
  }

  read(text: string): ReadEntry {
    const line = text.trim().normalize('NFC');
    if (line === this.lastRead?.line) return this.lastRead;
    if (!/^[^\s/\d#]/.test(line) || /[^\P{Cc}\t]/u.test(line))
      throw new InputError('an entry is one line: a stem, or stem/FLAGS');
    const [bare] = viewOf(this.compile([line], this.trimmed([]))).entries();
    const dictionary = this.compile([line], this.trimmed(bare?.flags ?? []));
    const fault = dictionary.warnings.find(({ file }) => file === 'dic');
    const view = viewOf(dictionary);
    const [entry] = view.entries();
    if (fault || !entry) throw new InputError(fault?.reason ?? 'this line has no stem');
    const stray = entry.flags.find((flag) => !this.knownFlags.has(flag));
    if (stray !== undefined)
      throw new InputError(`the dictionary has no flag "${view.formatFlags([stray])}"`);
    // Text is checked word by word, and a listed phrase vouches for its words.
    const pieces = entry.stem.split(/[ -]/).filter((piece) => piece !== entry.stem);
    const core = coreOf(entry.stem, view);
    const formsOf = (word: string): string[] => {
      if (pieces.includes(word)) return [entry.stem];
      if (!core.test(word) || !dictionary.check(word)) return [];
      return [dictionary.check(word.toLowerCase()) ? word.toLowerCase() : word];
    };
    return (this.lastRead = {
      line,
      headword: view.toExternal(entry.stem),
      explanation: this.flags.explain(entry),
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
  private aliases(): Map<string, readonly number[]> {
    const count = Number(/^AF\s+(\d+)/m.exec(Buffer.from(this.aff).toString('latin1'))?.[1] ?? 0);
    if (count === 0) return new Map();
    const lines = Array.from({ length: count }, (_, index) => `x${index + 1}/${index + 1}`);
    const probe = viewOf(this.compile(lines, this.trimmed([])));
    return new Map(Array.from(probe.entries(), ({ stem, flags }) => [stem.slice(1), flags]));
  }

  private trimmed(flags: readonly number[]): Uint8Array {
    return (this.trim ??= affTrimmer(this.aff, this.view))(flags);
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
