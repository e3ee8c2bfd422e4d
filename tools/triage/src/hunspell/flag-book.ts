// A dictionary's flags: how an entry spells them, and what they do to a stem.
import { type AffixRule, type DictionaryView, Trait } from '@lexmill/hunspell/internal';
import type { Proposal } from './guess.js';

const AFFIXES_SHOWN = 3;
const FLAGS_SHOWN = 12;
/** Conditions hardly look further into a stem than this, so stems that agree in it take the same rules. */
const EDGE = 4;
const NO_WORD_ALONE = Trait.NeedAffix | Trait.OnlyInCompound | Trait.Forbidden | Trait.Circumfix;
const SPECIAL: readonly (readonly [trait: number, meaning: string])[] = [
  [Trait.NeedAffix, 'no word without an affix'],
  [Trait.OnlyInCompound, 'only in compounds'],
  [Trait.Forbidden, 'forbidden'],
  [Trait.NoSuggest, 'never suggested'],
  [Trait.KeepCase, 'keeps its letter case'],
];

interface Affix {
  readonly rule: AffixRule;
  readonly isPrefix: boolean;
}

export class FlagBook {
  private readonly aliasOf = new Map<string, string>();
  private readonly spelt = new Map<string, readonly number[]>();
  private readonly fitting = new Map<string, Affix[]>();
  private byFlag?: Map<number, Affix[]>;

  constructor(
    private readonly view: DictionaryView,
    private readonly aliases: ReadonlyMap<string, readonly number[]>,
  ) {
    for (const [alias, flags] of aliases) this.aliasOf.set(String(flags), alias);
  }

  /** The fewest flags that include these and can be written: with an AF table, only its sets can. */
  writable(wanted: readonly number[]): readonly number[] | undefined {
    const flags = [...new Set(wanted)].sort((a, b) => a - b);
    if (flags.length === 0 || this.aliases.size === 0 || this.aliasOf.has(String(flags))) return flags;
    const special = this.view.settings.specialFlags.flatMap(([flag, trait]) =>
      trait & NO_WORD_ALONE ? flag : [],
    );
    let best: readonly number[] | undefined;
    for (const set of this.aliases.values()) {
      if (set.length >= (best?.length ?? Infinity) || !flags.every((flag) => set.includes(flag))) continue;
      if (special.every((flag) => flags.includes(flag) || !set.includes(flag))) best = set;
    }
    return best;
  }

  lineOf({ stem, flags }: Proposal): string {
    const escaped = stem.replaceAll('/', '\\/');
    if (flags.length === 0) return escaped;
    const spelling = this.aliasOf.get(String(flags)) ?? this.view.formatFlags(flags);
    this.spelt.set(spelling, flags);
    return `${escaped}/${spelling}`;
  }

  /** For a line that `lineOf` wrote. */
  proposalOf(line: string): Proposal {
    const [, stem, spelling] = /^((?:\\\/|[^/])*)\/?(.*)$/s.exec(line)!;
    return { stem: stem.replaceAll('\\/', '/'), flags: this.spelt.get(spelling) ?? [] };
  }

  /** As in `D -ed, -ing; U un-`. Flags that do nothing to this stem are left out. */
  explain({ stem, flags }: Proposal): string {
    const { view } = this;
    const said = flags.flatMap((flag) => {
      const affixes = this.affixesOf(stem, flag).map(({ rule, isPrefix }) =>
        isPrefix ? `${view.toExternal(rule.append)}-` : `-${view.toExternal(rule.append)}`,
      );
      const shown = affixes.length > AFFIXES_SHOWN ? affixes.with(AFFIXES_SHOWN, '…') : affixes;
      const meaning = shown.join(', ') || this.specialMeaning(flag);
      return meaning ? `${view.formatFlags([flag]).replace(/\p{Cc}/gu, '?')} ${meaning}` : [];
    });
    const more = said.length > FLAGS_SHOWN ? [`${said.length - FLAGS_SHOWN} more flags`] : [];
    return (
      [...said.slice(0, FLAGS_SHOWN), ...more].join('; ') ||
      (flags.length > 0 ? 'no affix fits this stem' : '')
    );
  }

  /** A few forms for each flag. */
  someForms({ stem, flags }: Proposal): string[] {
    const affixes = flags.flatMap((flag) => this.affixesOf(stem, flag));
    return affixes
      .flatMap((affix) => this.formOf(stem, affix) ?? [])
      .map((form) => this.view.toExternal(form));
  }

  private specialMeaning(flag: number): string | undefined {
    const traits = this.view.settings.specialFlags.reduce(
      (all, [each, trait]) => (each === flag ? all | trait : all),
      0,
    );
    return traits === 0 ? undefined : (SPECIAL.find(([trait]) => trait & traits)?.[1] ?? 'for compounds');
  }

  private formOf(stem: string, { rule, isPrefix }: Affix): string | undefined {
    return isPrefix ? this.view.withPrefix(stem, rule) : this.view.withSuffix(stem, rule);
  }

  /** The first few that fit the stem and make a word. */
  private affixesOf(stem: string, flag: number): Affix[] {
    const all = this.affixesByFlag().get(flag) ?? [];
    const key = `${flag} ${all[0]?.isPrefix ? stem.slice(0, EDGE) : stem.slice(-EDGE)}`;
    let found = this.fitting.get(key);
    if (found) return found;
    this.fitting.set(key, (found = []));
    for (const affix of all) {
      const isNew = !found.some(({ rule }) => rule.append === affix.rule.append);
      if (isNew && this.formOf(stem, affix) !== undefined && found.push(affix) > AFFIXES_SHOWN) break;
    }
    return found;
  }

  private affixesByFlag(): Map<number, Affix[]> {
    if (this.byFlag) return this.byFlag;
    this.byFlag = new Map();
    for (const [rules, isPrefix] of [
      [this.view.prefixes, true],
      [this.view.suffixes, false],
    ] as const) {
      for (const rule of rules) {
        if (rule.append === '' || rule.traits & NO_WORD_ALONE) continue;
        if (!this.byFlag.has(rule.flag)) this.byFlag.set(rule.flag, []);
        this.byFlag.get(rule.flag)!.push({ rule, isPrefix });
      }
    }
    return this.byFlag;
  }
}
