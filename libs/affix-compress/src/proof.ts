// Nothing is trusted that made the files: they are read back as any dictionary is, turned into an
// automaton, and compared with the source state by state.
import { NONE } from '@lexmill/automaton';
import type { Dfa } from '@lexmill/automaton/internal';
import { Hunspell } from '@lexmill/hunspell';
import { type StemEntry, Trait, viewOf } from '@lexmill/hunspell/internal';
import { expand } from './expand.js';
import { walk } from './language.js';
import { statesAfterDigits } from './numbers.js';
import { Paradigms } from './paradigms.js';
import type { Source } from './source.js';
import { EMPTY, PairMap, type WordSets } from './word-sets.js';

export interface Files {
  readonly aff: Uint8Array;
  readonly dic: Uint8Array;
}

/** Some files as a checker, and as a set in the source's `sets`. Compounds are not in the set. */
export interface ReadBack {
  readonly checker: Hunspell;
  readonly words: number;
}

const SAMPLE_WORDS = 3000;

export function readBack(sets: WordSets, files: Files): ReadBack {
  const checker = Hunspell.from(files);
  const view = viewOf(checker);
  const entries = [...view.entries()];
  const allowed = entries.filter(({ traits }) => !(traits & Trait.Forbidden));
  const forbidden = entries.filter(({ traits }) => traits & Trait.Forbidden);
  const words = expand(sets, new Paradigms(view).languageOf(allowed));
  return {
    checker,
    words: sets.difference(words, sets.graft(forbidden.map(({ stem }) => [stem, sets.leaf()]))),
  };
}

/** The words of `set` that `dfa` does not accept. */
function outside(sets: WordSets, set: number, dfa: Dfa): number {
  const known = new PairMap();
  const visit = (words: number, state: number): number => {
    if (state === NONE || words === EMPTY) return words;
    if (known.get(words, state + 1) === NONE) {
      const below = sets
        .arcs(words)
        .map(([unit, rest]) => [unit, visit(rest, walk(dfa, state, unit))] as const);
      const endsWrongly = sets.has(words, '') && dfa.values[state] === NONE;
      known.set(words, state + 1, sets.graft(endsWrongly ? [...below, ['', sets.leaf()]] : below));
    }
    return known.get(words, state + 1);
  };
  return visit(set, dfa.root);
}

/** Evenly spaced words of a set. */
export function* sample(sets: WordSets, set: number, most = SAMPLE_WORDS): Generator<string> {
  const count = Math.min(most, sets.size(set));
  for (let index = 0; index < count; index++) {
    let rank = Math.floor((index * sets.size(set)) / count);
    let word = '';
    for (let state = set; !sets.has(state, '') || rank-- > 0;) {
      const arcs = sets.arcs(state);
      // Past 2⁵³ words the ranks are inexact, and may run beyond the last.
      if (arcs.length === 0) break;
      let at = 0;
      for (; at < arcs.length - 1 && rank >= sets.size(arcs[at][1]); at++) rank -= sets.size(arcs[at][1]);
      word += arcs[at][0];
      state = arcs[at][1];
    }
    yield word;
  }
}

/** The last parts of the files' numeral compounds that are not words after every run of digits. */
function wrongAfterDigits({ sets, morphologies }: Source, checker: Hunspell): number {
  const view = viewOf(checker);
  const counting = morphologies.filter(({ digitRun }) => digitRun);
  const rules = counting.length === 0 ? [] : view.settings.compoundRules.slice(-counting.length);
  const wrong = rules.flatMap(([first, , last], number) => {
    const { all } = counting[number];
    const entriesWith = (flag: number): StemEntry[] =>
      [...view.entries()].filter(({ flags }) => flags.includes(flag));
    const endings = expand(sets, new Paradigms(view).languageOf(entriesWith(last.flag)));
    const states = statesAfterDigits(
      all,
      entriesWith(first.flag).map(({ stem }) => stem),
    );
    return [...states].map((root) => outside(sets, endings, { ...all, root }));
  });
  return sets.unionOf(wrong);
}

/** Throws unless the files hold all of `required`, and nothing that the source does not accept. */
export function prove(
  source: Source,
  { checker, words }: ReadBack,
  required: number,
  ownAffixes: boolean,
): void {
  const { sets } = source;
  const fail = (change: string, word: string): never => {
    throw source.fault(`Hunspell files would ${change} ${JSON.stringify(word)}, so none were written`);
  };
  for (const word of sets.words(sets.difference(required, words))) fail('lose', word);
  const extra = source.morphologies.reduce(
    (rest, { all }) => outside(sets, rest, all),
    sets.difference(words, source.words),
  );
  for (const word of sets.words(extra)) fail('add', word);
  for (const word of source.forbidden) if (sets.has(words, word)) fail('add', word);

  const numerals = ownAffixes ? wrongAfterDigits(source, checker) : EMPTY;
  for (const word of sets.words(numerals)) fail('add numbers that end in', word);

  // Looking words up also tries what the sets leave aside, such as letter case and ICONV.
  const [only] = source.inputs;
  const model = source.inputs.length === 1 && 'hunspell' in only && !only.without ? only.hunspell : undefined;
  for (const word of sample(sets, words)) {
    const expected = model?.check(word) ?? true;
    if (mayBeChecked(word, checker) && checker.check(word) !== expected)
      fail(expected ? 'lose' : 'add', word);
  }
}

/** The fringe of a cyclic description can be longer than any word that Hunspell looks up. */
function mayBeChecked(word: string, checker: Hunspell): boolean {
  return word.length < 100 && !word.endsWith('..') && viewOf(checker).toInternal(word) === word;
}
