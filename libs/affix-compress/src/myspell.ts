// Files for MySpell, which has one level of suffixes, one byte for a flag, no aliases, no NEEDAFFIX and
// one entry for a word. So each entry is a real word, and the rules strip its ending.
import { NONE } from '@lexmill/automaton';
import { encodingNamed } from '@lexmill/hunspell/internal';
import { hiddenCopies } from './capitals.js';
import { groupBy, Numbering } from './collections.js';
import { Cutter } from './cuts.js';
import { breakDirectives, guessLanguage, lettersOf, madeDirectives } from './directives.js';
import { byteString, toBytes } from './encode.js';
import { expand } from './expand.js';
import { chooseFlags, ITSELF } from './few-flags.js';
import { type Language, PLAIN, plainLanguage, type PrefixRule } from './language.js';
import type { AffixClass, Layout } from './layout.js';
import { exactForms, likeliestPlan } from './morphology.js';
import type { Plan } from './plan.js';
import { type Files, readBack } from './proof.js';
import type { Source } from './source.js';
import type { TargetOptions } from './two-levels.js';
import { EMPTY } from './word-sets.js';
import { classLines, dicText, escapeStem, flagCharacters } from './write.js';

const FLAGS = [...flagCharacters()].filter((flag) => flag < '\x7f');
const MOST_PREFIX_CLASSES = 30;
export const MOST_ENTRIES = 3_000_000;
const ENCODINGS = [1, 15, 2, 14, 13, 3, 4, 10, 5, 7, 8, 6, 9].map((part) => `ISO8859-${part}`);
const TURKISH_ENCODING = 'ISO8859-9';

/** Words that all take the same prefixes, which are places in a list of classes. */
interface Group {
  readonly plan: Plan;
  readonly prefixes: readonly number[];
}

const planOf = (language: Language): Plan => new Cutter(language, { levels: 1 }).settle(5).plan();

/** A prefix flag is for an entry and all its forms, so forms are grouped by their prefixes. */
function groupsOf(source: Source, prefixClasses: Numbering<readonly PrefixRule[]>, bytes: number): Group[] {
  const { sets } = source;
  const groups: Group[] = [];
  let rest = source.words;
  let grouped = EMPTY;
  const classCount = new Set(
    source.layers.flatMap(({ language }) => language.prefixClasses.map((rules) => JSON.stringify(rules))),
  ).size;
  for (const { language } of classCount > MOST_PREFIX_CLASSES || source.forbidden.length > 0
    ? []
    : source.layers) {
    language.usages.forEach((usage, number) => {
      if (!usage.bare || usage.prefixes.length === 0 || language.fullStrip) return;
      const forms = sets.difference(
        sets.add(language.forms, (value) => (value === number ? PLAIN : NONE)),
        grouped,
      );
      if (forms === EMPTY) return;
      const group = { ...language, forms: sets.extract(forms), usages: [usage] };
      const classes = usage.prefixes.map((prefix) => language.prefixClasses[prefix]);
      groups.push({
        plan: planOf(group),
        prefixes: classes.map((rules) => prefixClasses.number(JSON.stringify(rules), rules)),
      });
      grouped = sets.union(grouped, forms);
      rest = sets.difference(rest, expand(sets, group));
    });
  }
  groups.push({ plan: planOf(plainLanguage(sets.extract(rest))), prefixes: [] });
  for (const morphology of source.morphologies) {
    const exact = exactForms(morphology, 1, bytes);
    groups.push({
      plan: exact ? planOf(plainLanguage(exact)) : likeliestPlan(morphology, 1, bytes),
      prefixes: [],
    });
  }
  return groups;
}

/** With `isLimited`, the forms that get no flag are left out. Otherwise each takes a line. */
function layOutFlat(source: Source, bytes: number, isLimited: boolean): Layout {
  const prefixClasses = new Numbering<readonly PrefixRule[]>();
  const endings = new Numbering<string[]>();
  const stems = groupsOf(source, prefixClasses, bytes).flatMap(({ plan, prefixes }) => {
    const numbers = plan.classes
      .map((lines) => lines.map(({ text }) => text))
      .map((texts) => endings.number(texts.join(), texts));
    return plan.stems.map(({ text, usage, classes }) => {
      const own = classes.map((number) => numbers[number]).sort((a, b) => a - b);
      return { text, prefixes, classes: usage === NONE ? own : [ITSELF, ...own] };
    });
  });
  const endingsOf = (classes: readonly number[]): string[] =>
    classes.flatMap((member) => endings.values[member] ?? ['']);
  const paradigms = groupBy(stems, ({ classes }) => classes.join());
  const sizeOf = (member: number): number => endings.values[member].length;
  const firstSuffixFlag = prefixClasses.values.length;
  // When forms are left out, what counts is to cover many stems, and not a few with vast paradigms.
  const { flags, taken } = chooseFlags(
    paradigms.map((group) => ({ classes: group[0].classes, stems: group.length })),
    FLAGS.length - firstSuffixFlag,
    (member) => (isLimited ? 1 + Math.log2(sizeOf(member)) : sizeOf(member)),
    (member) => (isLimited ? sizeOf(member) / 100 : sizeOf(member) * 1.5),
  );
  const citations = flags.map((classes) =>
    endingsOf(classes).reduce((a, b) => (b.length < a.length ? b : a)),
  );

  const entries = new Map<string, Set<number>>();
  const add = (word: string, more: readonly number[]): void => {
    if (entries.size === MOST_ENTRIES)
      throw source.fault('has too many words for MySpell; choose among them with --corpus');
    entries.set(word, new Set([...(entries.get(word) ?? []), ...more]));
  };
  paradigms.forEach((group, number) => {
    const covered = new Set(taken[number].flatMap((flag) => flags[flag]));
    const loose = endingsOf(
      group[0].classes.filter((member) => !covered.has(member) && (!isLimited || member === ITSELF)),
    );
    for (const { text, prefixes, classes } of group) {
      if (text.includes('\\') || hiddenCopies(text).length > 0) {
        // Flags would not be safe here, and MySpell has no way to guard them.
        for (const ending of endingsOf(classes.filter((member) => !isLimited || member === ITSELF)))
          add(text + ending, prefixes);
        continue;
      }
      for (const flag of taken[number]) add(text + citations[flag], [...prefixes, firstSuffixFlag + flag]);
      for (const ending of loose) add(text + ending, prefixes);
    }
  });
  const suffixClass = (classes: readonly number[], number: number): AffixClass => {
    const strip = citations[number];
    const others = endingsOf(classes).filter((ending) => ending !== strip);
    const rules = others.map((append) => ({ strip, append, condition: strip || '.', flags: [] }));
    return { kind: 'SFX', flag: firstSuffixFlag + number, rules };
  };
  return {
    entries: Array.from(entries, ([word, own]) => ({ word, flags: [...own] })),
    classes: [
      ...prefixClasses.values.map((rules, flag): AffixClass => {
        return { kind: 'PFX', flag, rules: rules.map((rule) => ({ ...rule, flags: [] })) };
      }),
      ...flags.map(suffixClass),
    ],
  };
}

function writeFlat(layout: Layout, { language, comments }: TargetOptions, breaks: readonly string[]): Files {
  const letters = lettersOf(layout);
  const code = language ?? guessLanguage(letters);
  const flagged = (text: string, flags: readonly number[]): string =>
    flags.length > 0 ? `${text}/${flags.map((flag) => FLAGS[flag]).join('')}` : text;
  const lines = [
    ...madeDirectives(letters, code, false),
    ...breakDirectives(breaks),
    ...layout.classes.flatMap((affixClass) => classLines(affixClass, FLAGS[affixClass.flag], flagged)),
  ];
  const dic = dicText(layout.entries.map(({ word, flags }) => flagged(escapeStem(word), flags)).sort());
  const affIn = (name: string): string => `${[...comments, `SET ${name}`, ...lines].join('\n')}\n`;
  const characters = [...new Set(affIn('') + letters.join(''))].join('');
  // Hunspell takes the Turkish encoding as a call for Turkish capitals.
  const names = letters.includes('ı') ? [TURKISH_ENCODING, ...ENCODINGS] : ENCODINGS;
  const fits = (name: string): boolean => {
    const encoding = encodingNamed(name);
    return encoding !== undefined && byteString(characters, encoding) !== undefined;
  };
  const name = names.find(fits) ?? 'UTF-8';
  const encode = (text: string): Uint8Array => toBytes(byteString(text, encodingNamed(name)!)!);
  return { aff: encode(affIn(name)), dic: encode(dic) };
}

export function oneLevel(source: Source, options: TargetOptions, isLimited: boolean): Files {
  const layout = layOutFlat(source, options.bytes, isLimited);
  const draft = writeFlat(layout, options, [...source.breaks]);
  if (!isLimited) return draft;
  const { words } = readBack(source.sets, draft);
  const rare = options.attested
    .filter((word) => !source.sets.has(words, word))
    .map((word) => ({ word, flags: [] }));
  return writeFlat({ ...layout, entries: [...layout.entries, ...rare] }, options, [...source.breaks]);
}
