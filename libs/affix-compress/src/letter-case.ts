// Letter case in the proof. A plain word is right capitalised and in capitals in any dictionary, so only
// these can change: words with a capital inside, words that keep their case, forbidden words, and the
// forms of Hunspell's hidden copies. Each of those is looked up with capitals, in the source and in the new
// files. A spelling that the files lost gets an entry, and one that they gained is forbidden.
import { Hunspell } from '@lexmill/hunspell';
import { HunspellEditor, Trait, viewOf } from '@lexmill/hunspell/internal';
import { recased } from './capitals.js';
import { expand } from './expand.js';
import { Paradigms } from './paradigms.js';
import { type Files, type ReadBack, sample } from './proof.js';
import type { Source } from './source.js';
import { EMPTY } from './word-sets.js';
import { obstacleTo } from './writable.js';

export interface CaseCheck {
  /** How many spellings were looked up, and on how many the files and the source differ. */
  readonly tried: number;
  readonly differing: number;
  /** With the files' verdict. */
  readonly examples: readonly { readonly word: string; readonly isAccepted: boolean }[];
  /** False when there were too many, and only a sample was tried. */
  readonly isComplete: boolean;
}

type Check = (word: string) => boolean;

const MOST_WORDS = 2_000_000;
const SAMPLE_WORDS = 50_000;
/** Forbidding `Bar` also rejects `BAR`, which may then need an entry, so mending takes a few rounds. */
const MOST_ROUNDS = 4;
/** A new entry can change a hyphenated word that it is a piece of, which only a full pass shows. */
const MOST_PASSES = 2;
const EXAMPLES = 5;

function spellingsOf(word: string): string[] {
  const whole = word.toUpperCase();
  const isOneForOne = whole.length === word.length && !/[\ud800-\udfff]/.test(word);
  const upper = isOneForOne ? whole : recased(word, (unit) => unit.toUpperCase());
  return [word, upper[0] + word.slice(1), upper];
}

/** The words of the files whose verdict with capitals is not simply "right". */
function doubtfulWords({ sets, forbidden }: Source, { checker, words }: ReadBack): number {
  const view = viewOf(checker);
  const special = [...view.entries()]
    .filter(({ traits }) => traits & Trait.KeepCase)
    .concat([...view.capitalsTwins()]);
  const dfa = sets.extract(words);
  const isSmall = (unit: number): boolean =>
    String.fromCharCode(unit).toLowerCase() === String.fromCharCode(unit);
  const small = sets.copies(dfa, (value) => value, isSmall);
  return sets.unionOf([
    sets.difference(
      words,
      sets.graft(sets.arcs(words).map(([first]) => [first, small[dfa.step(dfa.root, first.charCodeAt(0))]])),
    ),
    special.length === 0 ? EMPTY : expand(sets, new Paradigms(view).languageOf(special)),
    sets.graft(
      forbidden
        .filter((word) => word.toUpperCase() !== word.toLowerCase())
        .map((word) => [word, sets.leaf()]),
    ),
  ]);
}

/** What a word list says: a word may be capitalised, or all in capitals. */
function listCheck(source: Source, words: Iterable<string>): Check {
  const spellings = new Set<string>();
  for (const word of words) {
    if (!source.accepts(word)) continue;
    spellings.add(word).add(spellingsOf(word).at(-1)!);
  }
  return (word) =>
    spellings.has(word) ||
    (source.accepts(word.toLowerCase()) &&
      (word.slice(1) === word.slice(1).toLowerCase() || word === word.toUpperCase()));
}

function mend(files: Files, wrong: readonly string[], check: Check): Files {
  const editor = new HunspellEditor(files, 'dictionary');
  const gained = new Set(wrong.filter((word) => !check(word)));
  if (gained.size > 0) editor.remove({ words: gained, check: (word) => gained.has(word) });
  editor.addWords(wrong.filter((word) => !gained.has(word) && !obstacleTo(word) && !word.endsWith('\\')));
  return editor.bytes();
}

/** Without `check`, the source counts as a word list. */
export function settleCase(
  source: Source,
  draft: Files,
  written: ReadBack,
  options: { readonly check?: Check; readonly mayMend: boolean },
): { files: Files; checker: Hunspell; outcome: CaseCheck } {
  const { sets } = source;
  const doubtful = doubtfulWords(source, written);
  const isComplete = sets.size(doubtful) <= MOST_WORDS;
  const words = [...(isComplete ? sets.words(doubtful) : sample(sets, doubtful, SAMPLE_WORDS))];
  const check = options.check ?? listCheck(source, words);
  const distinct = new Set<string>();
  for (const word of words) for (const spelling of spellingsOf(word)) distinct.add(spelling);
  const spellings = [...distinct];
  const expected = Uint8Array.from(spellings, (word) => Number(check(word)));
  let [files, { checker }] = [draft, written];
  const wrongAmong = (places: readonly number[]): number[] =>
    places.filter((at) => Number(checker.check(spellings[at])) !== expected[at]);
  const all = [...spellings.keys()];
  let wrong = wrongAmong(all);
  for (let pass = 0; pass < MOST_PASSES && wrong.length > 0 && options.mayMend && isComplete; pass++) {
    // Until the pass ends, only the other spellings of the same words are worth asking about again.
    const touched = new Set(wrong.map((at) => spellings[at].toLowerCase()));
    const related = all.filter((at) => touched.has(spellings[at].toLowerCase()));
    for (let round = 0; round < MOST_ROUNDS && wrong.length > 0; round++) {
      files = mend(
        files,
        wrong.map((at) => spellings[at]),
        check,
      );
      checker = Hunspell.from(files);
      wrong = wrongAmong(related);
    }
    wrong = wrongAmong(all);
  }
  const examples = wrong.slice(0, EXAMPLES).map((at) => ({ word: spellings[at], isAccepted: !expected[at] }));
  return {
    files,
    checker,
    outcome: { tried: spellings.length, differing: wrong.length, examples, isComplete },
  };
}
