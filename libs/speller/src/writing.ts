// Reads off a speller's words how its language is written, so that the tokeniser cuts none of them apart.
import type { Hunspell } from '@lexmill/hunspell';
import { type DictionaryView, type StemTrie, Trait, viewOf } from '@lexmill/hunspell/internal';
import { UNSPACED_LETTERS, type Writing } from '@lexmill/languages';
import { searchSpacesOf } from './ask-speller.js';
import type { Speller } from './speller.js';

/** A slash or a dot between two words is punctuation far more often than not, whatever WORDCHARS says. */
const NO_MARK = /[\p{L}\p{M}\p{N}\s./\\'’‘ʼ´`′"]/gu;
/** No dictionary lists these one by one, so an ending that goes with one of them comes from a rule. */
const UNLISTED_NUMBERS = Array.from({ length: 10 }, (_, digit) => `${7340 + digit}`);
/** With more endings after a hyphen than this, the dictionary declines numbers as it does nouns. */
const MANY_ENDINGS = 20;
const MOST_UNSPACED_WORDS = 500_000;

/** The stems that hold a character which `isOdd` picks, or that end in an apostrophe or start with one. */
function oddStems(trie: StemTrie, isOdd: (character: string) => boolean): string[] {
  const APOSTROPHE = 0x27;
  const [ORDINARY, ODD] = [1, 2];
  const kinds = new Uint8Array(0x10000);
  const kindOf = (code: number): number =>
    (kinds[code] ||= isOdd(String.fromCharCode(code)) ? ODD : ORDINARY);
  // Stems share their endings, so a list of children that has shown nothing once is not walked again.
  const barren = new Set<number>();
  const path: number[] = [];
  const stems: string[] = [];
  function walk(node: number, hasOdd: boolean): void {
    const first = trie.firstChild(node);
    const end = first + trie.childCount(node);
    const key = first * 64 + Math.min(end - first, 63);
    if (first === end || (!hasOdd && barren.has(key))) return;
    const before = stems.length;
    for (let child = first; child < end; child++) {
      const code = trie.label(child);
      const isWanted = hasOdd || kindOf(code) === ODD || (code === APOSTROPHE && path.length === 0);
      path.push(code);
      if ((isWanted || code === APOSTROPHE) && trie.value(child) >= 0)
        stems.push(String.fromCharCode(...path));
      walk(child, isWanted);
      path.pop();
    }
    if (stems.length === before && end - first > 1) barren.add(key);
  }
  walk(0, false);
  return stems;
}

/** `th` for English, whose rules make `7345th`. */
function numberEndingsOf(dictionary: Hunspell, stems: readonly string[]): string[] {
  const tails = new Set(stems.flatMap((stem) => /^\d+(-?\p{Ll}+)$/u.exec(stem)?.[1] ?? []));
  const isRuled = (tail: string): boolean => {
    const accepted = UNLISTED_NUMBERS.filter((number) => dictionary.check(number + tail)).length;
    // What BREAK accepts, it accepts after every number.
    return accepted > 0 && (tail[0] !== '-' || accepted < UNLISTED_NUMBERS.length);
  };
  const endings = [...tails].filter(isRuled);
  // Korean puts its counters straight after the number, by compound rules.
  const counts = viewOf(dictionary)
    .entriesOf('7')
    .some(({ traits }) => traits & Trait.InCompoundRule);
  if (counts && /[가-힣]/.test(dictionary.alphabet)) endings.push('+');
  const joined = endings.filter((ending) => ending[0] !== '-');
  return endings.length - joined.length > MANY_ENDINGS ? ['-', ...joined] : endings;
}

function hasOuterHyphens({ prefixes, suffixes }: DictionaryView): boolean {
  return (
    prefixes.some(({ append }) => append[0] === '-') || suffixes.some(({ append }) => append.endsWith('-'))
  );
}

function hunspellWriting(dictionary: Hunspell, isOdd: (character: string) => boolean): Writing {
  const view = viewOf(dictionary);
  const { alphabet } = dictionary;
  const { WORDCHARS = '', breaks } = view.settings;
  const keys = alphabet.includes("'") || [...alphabet].some(isOdd) ? oddStems(view.trie, isOdd) : [];
  const stems = keys.map((key) => view.toExternal(view.isMirrored ? [...key].reverse().join('') : key));
  const isWord = (stem: string, index: number): boolean =>
    !(view.traitsOf(view.trie.get(keys[index])) & Trait.OnlyInCompound) || dictionary.check(stem);
  const breaksAtHyphens = breaks.includes('-');
  return {
    marks: WORDCHARS.replace(NO_MARK, ''),
    breaksAtHyphens,
    outerHyphens: alphabet.includes('-') && (WORDCHARS.includes('-') || hasOuterHyphens(view)),
    listed: stems.filter(isWord),
    numberEndings: numberEndingsOf(dictionary, stems),
  };
}

/** The Hunspell dictionaries behind a speller, the main one first. */
export function hunspellsOf(speller: Speller): Hunspell[] {
  return searchSpacesOf(speller).flatMap(({ words }) => (words.shape === 'affixes' ? words.dictionary : []));
}

/** With `listsHyphens`, hyphenated words are among those listed: a tokeniser that cuts at hyphens needs them. */
export function writingOf(speller: Speller, listsHyphens: boolean): Writing {
  const odd = new RegExp(`[^\\p{L}\\p{M}'’\\u0590-\\u05ff"${listsHyphens ? '' : '-'}]`, 'u');
  const isOdd = (text: string): boolean => odd.test(text);
  const writings = hunspellsOf(speller).map((dictionary) => hunspellWriting(dictionary, isOdd));
  const listed = writings.flatMap((writing) => writing.listed);
  const unspaced = new RegExp(`[${UNSPACED_LETTERS}]`, 'u');
  for (const { words } of searchSpacesOf(speller)) {
    if (words.shape === 'list')
      for (const word of words.words) if (isOdd(word) || /^['-]|['-]$/.test(word)) listed.push(word);
  }
  // With its dot, a word that is right without it would only be counted apart from itself.
  const needed = listed.filter(
    (word) => !/^[\p{L}\p{M}]+\.$/u.test(word) || !speller.check(word.slice(0, -1)),
  );
  const letters = speller.alphabet.match(/\p{L}/gu) ?? [];
  // An initial is right with its dot, though the letter alone is not.
  const isInitial = (letter: string): boolean => /\p{Ll}/u.test(letter) && !speller.check(letter);
  for (const letter of letters.filter(isInitial)) needed.push(`${letter}.`);
  if (letters.filter((letter) => unspaced.test(letter)).length * 4 > letters.length) {
    for (const word of speller.listWords?.() ?? []) if (needed.push(word) > MOST_UNSPACED_WORDS) break;
  }
  return {
    marks: writings.map(({ marks }) => marks).join(''),
    breaksAtHyphens: writings[0]?.breaksAtHyphens ?? true,
    outerHyphens: writings.some(({ outerHyphens }) => outerHyphens),
    listed: needed,
    numberEndings: writings.flatMap(({ numberEndings }) => numberEndings),
  };
}
