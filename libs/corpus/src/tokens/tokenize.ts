// The one definition of a word. No rule here looks across white space, but for the spaces around a lone
// Hebrew mark: that is what lets the counter tally raw spans of bytes and tokenise each distinct span once.
import { isNumeral, isPrefix } from './hebrew-particles.js';
import { addHebrewWords, HEBREW_LETTERS, HEBREW_RUN } from './hebrew-words.js';
import type { TokenRules } from './rules.js';
import { APOSTROPHES, INVISIBLES, type Token } from './token.js';

const TOP_LEVEL_DOMAINS = 'com|org|net|edu|gov|info|io|ly|il|uk|cymru|wales|eus|es|eu|fr|de';
const REST_OF_SPAN = '[^\\s\\x00-\\x20]*';
const NAME = '[\\p{L}\\p{N}_%+.-]';
const ADDRESS = new RegExp(
  [
    `(?<![a-z])(?:[a-z]{2,12}://|www\\.\\w|mailto:)${REST_OF_SPAN}`,
    `(?<!${NAME})${NAME}{1,256}@[\\p{L}\\p{N}-]{1,63}(?:\\.[\\p{L}\\p{N}-]{1,63}){1,8}`,
  ].join('|'),
  'giu',
);
// Lower case only: "the end.Net profit" has no address in it.
const BARE_DOMAIN = new RegExp(
  `(?<![\\w.])(?:\\w[\\w-]{0,62}\\.){1,8}(?:${TOP_LEVEL_DOMAINS})(?![\\p{L}\\p{N}])(?:/${REST_OF_SPAN})?`,
  'gu',
);
const MAY_HOLD_ADDRESS = /@|:\/\/|[\w-]\.\S|mailto:/i;

const PLAIN_LATIN = /^[A-Za-z]+$/;
const APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');
const INVISIBLE = new RegExp(`[${INVISIBLES}]`, 'gu');

interface Patterns {
  readonly run: RegExp;
  readonly foreign: RegExp;
  readonly readsHebrew: boolean;
  readonly readsLatin: boolean;
}

const compiled = new WeakMap<TokenRules, Patterns>();

function compile({ scripts, joiners, hebrew }: TokenRules): Patterns {
  // A Hebrew word is a run of its own in every profile, so a Hebrew prefix never hides a Latin word.
  const isYiddish = !hebrew && scripts.includes('Hebrew');
  const letter = `(?:(?![ʼ${isYiddish ? '' : HEBREW_LETTERS}])[\\p{L}\\p{Nd}])`;
  const letters = `${letter}(?:${letter}|[\\p{M}${INVISIBLES}])*`;
  const between = `[${APOSTROPHES}${joiners.replace('-', '\\-\\u2010\\u2011')}]`;
  const own = scripts.map((script) => `\\p{sc=${script}}`).join('') || '\\p{L}';
  return {
    run: new RegExp(`(${isYiddish ? '(?!)' : HEBREW_RUN})|${letters}(?:${between}${letters}){0,64}`, 'gu'),
    foreign: new RegExp(`\\p{Nd}|(?![${own}\\p{Lm}])\\p{L}`, 'u'),
    readsHebrew: hebrew,
    readsLatin: scripts.length === 0 || scripts.includes('Latin'),
  };
}

function withoutAddresses(text: string): string {
  if (!MAY_HOLD_ADDRESS.test(text)) return text;
  const blank = (address: string): string => ' '.repeat(address.length);
  return text.replace(ADDRESS, blank).replace(BARE_DOMAIN, blank);
}

function normalise(run: string, { joiners }: TokenRules): string {
  return run
    .replace(INVISIBLE, (invisible) => (joiners.includes(invisible) ? invisible : ''))
    .replace(/\ufe0f/g, '')
    .replace(APOSTROPHE, "'")
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
    .normalize('NFC');
}

/** The words of `text`, in order. Addresses, words with digits and words in other scripts are left out. */
export function tokenize(text: string, rules: TokenRules): Token[] {
  let patterns = compiled.get(rules);
  if (!patterns) compiled.set(rules, (patterns = compile(rules)));
  const { run, foreign, readsHebrew, readsLatin } = patterns;
  const prose = withoutAddresses(text);
  const isApostrophe = (at: number): boolean =>
    at >= 0 && at < prose.length && APOSTROPHES.includes(prose[at]);
  const tokens: Token[] = [];
  run.lastIndex = 0;
  for (let match = run.exec(prose); match; match = run.exec(prose)) {
    const start = match.index;
    const end = run.lastIndex;
    if (match[1] !== undefined) {
      if (readsHebrew) addHebrewWords(tokens, prose, match[1], start);
      continue;
    }
    const isPlain = PLAIN_LATIN.test(match[0]);
    if (isPlain ? !readsLatin : foreign.test(match[0])) continue;
    const word = isPlain ? match[0] : normalise(match[0], rules);
    if (isApostrophe(start - 1) && !isApostrophe(end) && rules.elisions.includes(word.toLowerCase())) {
      tokens.push({ word: `'${word}`, start: start - 1, end });
    } else tokens.push({ word, start, end });
  }
  return tokens;
}

/** True for what is correct in running text though no dictionary lists it: an initial, a lone prefix or a numeral. */
export function needsNoEntry(word: string, rules: TokenRules): boolean {
  return rules.hebrew && (/^[א-ת]$/.test(word) || isPrefix(word) || isNumeral(word));
}
