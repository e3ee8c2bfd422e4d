// The main target: stems, two levels of suffixes, and prefixes.
import { buildAutomaton } from '@lexmill/automaton';
import { Trait } from '@lexmill/hunspell/internal';
import { capitalGuards } from './capitals.js';
import { Cutter } from './cuts.js';
import {
  breakDirectives,
  guessLanguage,
  keptDirectives,
  lettersOf,
  madeDirectives,
  table,
  withHebrewMarks,
} from './directives.js';
import { findPrefixes } from './find-prefixes.js';
import { accepts, type Language, PLAIN, plainLanguage } from './language.js';
import { type Entry, layOut } from './layout.js';
import { type CompoundRule, markDirective, ruleMark, traitMarks } from './marks.js';
import { exactForms, likeliestPlan, type Morphology } from './morphology.js';
import { JointPlan, type Plan, planChecker } from './plan.js';
import type { Files } from './proof.js';
import { rankable, type Source } from './source.js';
import { writeHunspell } from './write.js';

export interface TargetOptions {
  /** About how many bytes each morphology may take. */
  readonly bytes: number;
  /** Words of a corpus. Those that a morphology accepts are always kept. */
  readonly attested: readonly string[];
  readonly language?: string;
  /** The first lines of the .aff file. */
  readonly comments: readonly string[];
}

/** The plan for all the words of a finite language, and that language with the prefixes that were found. */
function wholePlan(language: Language): [Plan, Language] {
  const words = rankable(language);
  const bytesOf = (draft: Language): number => new Cutter(draft, { levels: 2 }).settle(2).estimate.bytes;
  const rewritten = words ? findPrefixes(words, bytesOf) : language;
  return [new Cutter(rewritten, { levels: 2 }).settle(6).plan(), rewritten];
}

/** The entries and the rule that put digits before the stems with the mark `last`. */
function digitCompounds(
  { digitRun }: Morphology,
  owner: number,
): { parts: Entry[]; rule: CompoundRule; last: number } {
  const [first, middle, last] = [0, 1, 2].map((flag) => ruleMark(owner, flag));
  const parts = [...'0123456789'].map((word) => ({
    word,
    flags: [middle, ...(digitRun!.first.includes(word) ? [first] : []), ...traitMarks(Trait.OnlyInCompound)],
  }));
  const rule = [
    { flag: first, repeat: '' },
    { flag: middle, repeat: '*' },
    { flag: last, repeat: '' },
  ];
  return { parts, rule, last };
}

export function twoLevels(source: Source, options: TargetOptions): Files {
  const plan = new JointPlan();
  for (const { language, marks } of source.layers) plan.add(...wholePlan(language), () => marks);
  const parts = [...source.compoundParts];
  const rules = [...source.compoundRules];
  source.morphologies.forEach((morphology, number) => {
    const digits = morphology.digitRun && digitCompounds(morphology, source.inputs.length + number);
    const marksOf = (stem: string): number[] =>
      digits && morphology.digitRun!.mayFollow(stem) ? [digits.last] : [];
    if (digits) {
      parts.push(...digits.parts);
      rules.push(digits.rule);
    }
    const exact = exactForms(morphology, 2, options.bytes);
    let isKept = (word: string): boolean => accepts(exact!, word);
    if (exact) plan.add(...wholePlan(plainLanguage(exact)), marksOf);
    else {
      const likeliest = likeliestPlan(morphology, 2, options.bytes);
      plan.add(likeliest, plainLanguage(morphology.single), marksOf);
      isKept = planChecker(likeliest);
    }
    const rare = options.attested.filter((word) => accepts(morphology.all, word) && !isKept(word));
    if (rare.length > 0) plan.add(...wholePlan(plainLanguage(buildAutomaton(rare))));
  });

  for (const text of source.listed) plan.stems.push({ text, usage: PLAIN, classes: [] });

  const usages = plan.usages.list;
  const { entries, classes } = layOut(plan, { usages, prefixClasses: plan.prefixClasses.values });
  const truths = [source.sets.extract(source.words), ...source.morphologies.map(({ all }) => all)];
  const forbidden = traitMarks(Trait.Forbidden);
  // Of a word's entries, Hunspell asks only the first whether it is forbidden or goes on with a compound rule.
  const layout = {
    entries: [
      ...source.forbidden.map((word) => ({ word, flags: forbidden })),
      ...parts,
      ...entries,
      ...capitalGuards(plan, usages, truths, source.capitalsTwins),
    ],
    classes,
  };
  const letters = lettersOf(layout);
  const marks = new Set(layout.entries.flatMap(({ flags }) => flags.filter((flag) => flag < 0)));
  const { settings } = source;
  return writeHunspell(layout, options.comments, (nameOf) => [
    ...(settings
      ? keptDirectives(withHebrewMarks(settings, options.language ?? guessLanguage(letters), letters))
      : madeDirectives(letters, options.language ?? guessLanguage(letters), true)),
    ...breakDirectives([...source.breaks]),
    ...[...marks].flatMap((mark) => markDirective(mark, nameOf(mark))),
    ...(rules.length > 0 && settings?.COMPOUNDMIN === undefined && source.compoundRules.length === 0
      ? ['COMPOUNDMIN 1']
      : []),
    ...table(
      'COMPOUNDRULE',
      rules.map((rule) => rule.map(({ flag, repeat }) => nameOf(flag) + repeat).join('')),
    ),
  ]);
}
