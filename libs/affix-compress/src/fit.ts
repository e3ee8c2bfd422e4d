// Fits words to the classes of an existing affix file. A stem gets a flag only if every form that the flag
// makes is a word, together with the flags that it already has.
import { Hunspell } from '@lexmill/hunspell';
import {
  type AffixRule,
  type DictionaryView,
  encodingNamed,
  Trait,
  viewOf,
} from '@lexmill/hunspell/internal';
import { groupBy, Numbering } from './collections.js';
import { byteString, toBytes } from './encode.js';
import type { Entry } from './layout.js';
import { MOST_ENTRIES } from './myspell.js';
import { Paradigms } from './paradigms.js';
import type { Files } from './proof.js';
import type { Source } from './source.js';
import { dicText, escapeStem } from './write.js';

type Undo = (word: string) => [base: string, rule: AffixRule][];

/** The rules of `kind` that could have made a word, with what they would have made it from. */
function undoer(view: DictionaryView, kind: 'prefixes' | 'suffixes'): Undo {
  const byAppend = new Map(
    groupBy(view[kind], ({ append }) => append).map((rules) => [rules[0].append, rules]),
  );
  return (word) => {
    const found: ReturnType<Undo> = [];
    for (let cut = 0; cut <= word.length; cut++) {
      const [head, tail] = [word.slice(0, cut), word.slice(cut)];
      for (const rule of byAppend.get(kind === 'prefixes' ? head : tail) ?? []) {
        const base = kind === 'prefixes' ? rule.strip + tail : head + rule.strip;
        const made = kind === 'prefixes' ? view.withPrefix(base, rule) : view.withSuffix(base, rule);
        if (base && made === word) found.push([base, rule]);
      }
    }
    return found;
  };
}

/** For each stem, the flags that might make some of the words from it. */
function candidatesFor(
  view: DictionaryView,
  words: readonly string[],
  mayBeStem: (stem: string) => boolean,
): Map<string, Set<number>> {
  const [undoPrefix, undoSuffix] = [undoer(view, 'prefixes'), undoer(view, 'suffixes')];
  const continuing = new Set(view.suffixes.flatMap(({ continuation }) => continuation));
  const candidates = new Map<string, Set<number>>();
  const add = (stem: string, { flag }: AffixRule): void => {
    if (mayBeStem(stem)) (candidates.get(stem) ?? candidates.set(stem, new Set()).get(stem)!).add(flag);
  };
  for (const word of words) {
    const prefixed = undoPrefix(word);
    for (const [base, rule] of prefixed) add(base, rule);
    for (const form of new Set([word, ...prefixed.map(([base]) => base)])) {
      for (const ways of groupBy(undoSuffix(form), ([base]) => base)) {
        const [[base]] = ways;
        for (const [, rule] of ways) add(base, rule);
        const outer = new Set(ways.map(([, { flag }]) => flag).filter((flag) => continuing.has(flag)));
        for (const [stem, rule] of outer.size > 0 ? undoSuffix(base) : []) {
          if (rule.continuation.some((flag) => outer.has(flag))) add(stem, rule);
        }
      }
    }
  }
  return candidates;
}

function chooseEntries(
  view: DictionaryView,
  words: readonly string[],
  isWord: (word: string) => boolean,
): Entry[] {
  const paradigms = new Paradigms(view);
  const needAffix = view.settings.specialFlags.find(([, trait]) => trait === Trait.NeedAffix)?.[0];
  const special = new Set(view.settings.specialFlags.map(([flag]) => flag));
  const lists = new Numbering<number[]>();
  const flagsFor = (stem: string, own: readonly number[]): number[] => {
    const flags = [...own, ...(isWord(stem) ? [] : [needAffix!])].sort((a, b) => a - b);
    return lists.values[lists.number(flags.join(), flags)];
  };
  /** What an entry makes, or undefined as soon as one form is not a word. */
  const made = (stem: string, flags: readonly number[]): string[] | undefined => {
    const forms: string[] = [];
    const entry = { stem, flags: flagsFor(stem, flags), traits: isWord(stem) ? 0 : Trait.NeedAffix };
    for (const form of paradigms.wordsOf(entry)) {
      if (!isWord(form)) return undefined;
      forms.push(form);
    }
    return forms;
  };

  const mayBeStem = (stem: string): boolean =>
    (needAffix !== undefined || isWord(stem)) && !stem.endsWith('\\');
  const offers = Array.from(candidatesFor(view, words, mayBeStem), ([stem, candidates]) => {
    const sized = [...candidates].map((flag) => ({
      flag,
      size: special.has(flag) ? 0 : (made(stem, [flag])?.length ?? 0),
    }));
    const good = sized.filter(({ size }) => size > 0).sort((a, b) => b.size - a.size);
    // A real word makes a better stem than one that only stands for its forms.
    const size = good.reduce((sum, flag) => sum + flag.size, isWord(stem) ? 0.5 : 0);
    return { stem, flags: good.map(({ flag }) => flag), size };
  }).sort((a, b) => b.size - a.size);

  const uncovered = new Set(words);
  const entries: Entry[] = [];
  for (const { stem, flags } of offers) {
    const chosen: number[] = [];
    let fresh = new Set([stem].filter((word) => uncovered.has(word)));
    for (const flag of flags) {
      const more = new Set(made(stem, [...chosen, flag])?.filter((form) => uncovered.has(form)));
      if (more.size <= fresh.size) continue;
      chosen.push(flag);
      fresh = more;
    }
    if (fresh.size < 2) continue;
    entries.push({ word: stem, flags: flagsFor(stem, chosen) });
    for (const form of fresh) uncovered.delete(form);
  }
  return [...entries, ...Array.from(uncovered, (word) => ({ word, flags: [] }))];
}

/** Flags as the bytes of the file. */
function spellFlags(flags: readonly number[], { settings }: DictionaryView): string {
  if (settings.flagType === 'num') return flags.join();
  if (settings.flagType === 'UTF-8')
    return byteString(String.fromCharCode(...flags), encodingNamed('UTF-8')!)!;
  return String.fromCharCode(
    ...flags.flatMap((flag) => (settings.flagType === 'long' ? [flag >> 8, flag & 0xff] : flag)),
  );
}

/** The .aff file comes back as it was, unless it has aliases and the new entries need more. */
export function fitToAffixes(source: Source, affixes: Uint8Array, attested?: readonly string[]): Files {
  const { sets } = source;
  const view = viewOf(Hunspell.from({ aff: affixes, dic: '0\n' }));
  if (view.isMirrored) throw source.fault('cannot be fitted to an affix file with COMPLEXPREFIXES');
  if (view.prefixes.length + view.suffixes.length === 0)
    throw source.fault('cannot be fitted to a file without PFX or SFX rules');
  const all = attested
    ? undefined
    : sets.unionOf([source.words, ...source.morphologies.map(({ single }) => sets.add(single))]);
  if (sets.size(all ?? 0) > MOST_ENTRIES)
    throw source.fault('has too many words to fit one by one; choose among them with --corpus');
  const words = attested ?? [...sets.words(all!)];
  const changed = words.find((word) => view.toInternal(word) !== word);
  if (changed) {
    throw source.fault(
      `has "${changed}", which the affix file's ICONV or IGNORE would never look up; write "${view.toInternal(changed)}"`,
    );
  }

  const lines = Array.from(affixes, (byte) => String.fromCharCode(byte))
    .join('')
    .split('\n');
  const aliasLines = [...lines.keys()].filter((at) => /^AF[ \t]/.test(lines[at]));
  const keyOf = (spelt: string): string =>
    view.settings.flagType === 'num' ? spelt.split(',').sort().join() : spelt;
  const aliases = new Map(
    aliasLines.slice(1).map((at, index) => [keyOf(lines[at].split(/[ \t\r]+/)[1]), index + 1]),
  );
  const added: string[] = [];
  const aliasOf = (spelt: string): number => {
    if (!aliases.has(keyOf(spelt)))
      aliases.set(keyOf(spelt), aliasLines.length - 1 + added.push(`AF ${spelt}`));
    return aliases.get(keyOf(spelt))!;
  };
  const encoding = encodingNamed(view.settings.encoding)!;
  const entries = chooseEntries(view, words, (word) => source.accepts(word)).map(({ word, flags }) => {
    const stem = byteString(escapeStem(word), encoding);
    if (stem === undefined)
      throw source.fault(`has "${word}", which the affix file's ${encoding.name} cannot spell`);
    const spelt = spellFlags(flags, view);
    return flags.length === 0 ? stem : `${stem}/${aliasLines.length > 0 ? aliasOf(spelt) : spelt}`;
  });
  if (added.length > 0) {
    lines[aliasLines[0]] = lines[aliasLines[0]].replace(/\d+/, String(aliasLines.length - 1 + added.length));
    lines[aliasLines.at(-1)!] += `\n${added.join('\n')}`;
  }
  return { aff: toBytes(lines.join('\n')), dic: toBytes(dicText(entries.sort())) };
}
