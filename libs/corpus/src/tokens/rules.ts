import { profileOf, type Writing } from '@lexmill/languages';

/** How text is cut into words. A plain value, so that threads, queues and counts files can carry it. */
export interface TokenRules {
  /** Unicode script names, sorted. Words in other scripts are skipped; with none listed, none are. */
  readonly scripts: readonly string[];
  /** Characters that may stand between the letters of one word, besides the apostrophe. */
  readonly joiners: string;
  /** Hebrew's rules for marks, points, prefixes and numerals. Yiddish has the script without them. */
  readonly hebrew: boolean;
  /** Words that begin with an apostrophe. */
  readonly elisions: readonly string[];
  /** Which generation of the tokeniser made them. The first had no number, and none of the fields below. */
  readonly edition?: number;
  /** Words that are written onto the one before, from their apostrophe on. */
  readonly clitics?: readonly string[];
  /** More characters like `joiners`, from the dictionary's WORDCHARS; and U+0301 if it marks stress. */
  readonly marks?: string;
  /** A hyphenated word is right only as a whole. */
  readonly keepsHyphenated?: boolean;
  /** A hyphen at a word's edge stays on it: `Hilfs-`. */
  readonly outerHyphens?: boolean;
  /** The dictionary's words that the other rules would cut or skip: `bzw.`, `'tis`, `mp3`. */
  readonly listed?: readonly string[];
  /** A number with one of these endings is checked. `-` is any after a hyphen, and `+` any without letter case. */
  readonly numberEndings?: readonly string[];
  /** Hebrew words keep their vowel points, from which a recogniser can tell their unpointed spelling. */
  readonly keepsPoints?: boolean;
}

export const EDITION = 2;

/** Hyphen, Catalan's middle dot, Swedish and Finnish colon, and Persian and Indic joiners. */
const POSSIBLE_JOINERS = ['-', '·', ':', '\u200c', '\u200d'];

export const SCRIPTS: readonly string[] = (
  'Latin Hebrew Cyrillic Greek Arabic Armenian Georgian Hangul Devanagari Bengali Gujarati Gurmukhi Oriya ' +
  'Tamil Telugu Kannada Malayalam Sinhala Thai Lao Khmer Myanmar Tibetan Mongolian Ethiopic Syriac Thaana ' +
  'Tifinagh Cherokee Canadian_Aboriginal Coptic Nko Adlam Han Hiragana Katakana'
).split(' ');

/** The scripts that a dictionary is written in. A few borrowed letters, such as a μ, do not make one. */
function scriptsOf(alphabet: string): string[] {
  if (/^[^\u0250-\u{10ffff}]*$/u.test(alphabet)) return /[a-zà-ɏ]/i.test(alphabet) ? ['Latin'] : [];
  if (/^[\u0590-\u05ff\s!-@]*$/.test(alphabet)) return ['Hebrew'];
  const letters = [...new Set(alphabet.toLowerCase().match(/\p{L}/gu))].join('');
  const sizes = SCRIPTS.map((script) => letters.match(new RegExp(`\\p{sc=${script}}`, 'gu'))?.length ?? 0);
  const enough = Math.min(Math.max(...sizes), 30) / 5;
  return SCRIPTS.filter((_, index) => sizes[index] > 0 && sizes[index] >= enough);
}

/** The counter drops these from the end of a span, so no word can end in one. */
export const NEVER_LAST = ',;!?)';

/** Then no word has a dot, a digit or a hyphen, and much can be left untried. */
export const readsOnlyHebrew = ({ hebrew, scripts }: Pick<TokenRules, 'hebrew' | 'scripts'>): boolean =>
  hebrew && scripts.length === 1;

export const readsLatin = ({ scripts }: TokenRules): boolean =>
  scripts.length === 0 || scripts.includes('Latin');

/** Whether a dot after a word can change how it is read. */
export const needsLastDots = ({ listed = [] }: TokenRules): boolean =>
  listed.some((word) => word.endsWith('.'));

/** A span has the same words without one of these at its end: a dot too, unless there are abbreviations. */
export const trailingMarks = (rules: TokenRules): string => NEVER_LAST + (needsLastDots(rules) ? '' : '.');

const distinct = (items: Iterable<string>): string[] => [...new Set(items)].sort();

/** What the dictionaries themselves show. */
function rulesOfWriting(
  writings: readonly Writing[],
  alphabet: string,
  joiners: string,
): Partial<TokenRules> {
  const marks = distinct(writings.flatMap((writing) => [...writing.marks])).filter(
    (mark) => alphabet.includes(mark) && !POSSIBLE_JOINERS.includes(mark) && !NEVER_LAST.includes(mark),
  );
  const marksStress = alphabet.includes('\u0301') && /[а-я]/.test(alphabet);
  const isUsable = (word: string): boolean => /\p{L}/u.test(word) && !NEVER_LAST.includes(word.at(-1)!);
  return {
    marks: marks.join('') + (marksStress ? '\u0301' : ''),
    keepsHyphenated: writings.every(({ breaksAtHyphens }) => !breaksAtHyphens),
    outerHyphens: joiners.includes('-') && writings.some(({ outerHyphens }) => outerHyphens),
    listed: distinct(writings.flatMap(({ listed }) => listed)).filter(isUsable),
    numberEndings: distinct(writings.flatMap(({ numberEndings }) => numberEndings)),
  };
}

/** The rules for a dictionary: its languages' profiles or a generic one, and what its own words show. */
export function tokenRules(dictionary: {
  readonly languages?: readonly string[];
  readonly alphabet?: string;
  /** One for each dictionary that is to judge the words. */
  writings?(listsHyphens: boolean): readonly Writing[];
}): TokenRules {
  const { languages = [], alphabet = '' } = dictionary;
  const profiles = languages.flatMap((language) => profileOf(language)?.tokens ?? []);
  const scripts = distinct([...profiles.flatMap((profile) => profile.scripts), ...scriptsOf(alphabet)]);
  const isGeneric = profiles.length === 0 || profiles.length < languages.length;
  const hasHebrew = scripts.length === 0 || scripts.includes('Hebrew');
  const isPointed = /[\u05b0-\u05bc]/.test(alphabet);
  const hebrew = profiles.some((profile) => profile.hebrew) || (hasHebrew && !isPointed);
  const isOnlyHebrew = readsOnlyHebrew({ hebrew, scripts });
  const habitual = profiles.map((profile) => profile.joiners ?? '').join('') + (isGeneric ? alphabet : '');
  const writings = isOnlyHebrew ? [] : (dictionary.writings?.(!habitual.includes('-')) ?? []);
  // A dictionary that takes words apart at hyphens itself should be given them whole.
  const shown = writings.map(
    ({ marks, breaksAtHyphens }) => marks + (isGeneric && breaksAtHyphens ? '-' : ''),
  );
  const joiners = isOnlyHebrew
    ? ''
    : POSSIBLE_JOINERS.filter((joiner) => (habitual + shown.join('')).includes(joiner)).join('');
  return {
    scripts,
    joiners,
    hebrew,
    elisions: [...new Set(profiles.flatMap((profile) => profile.elisions ?? []))],
    edition: EDITION,
    clitics: distinct(profiles.flatMap((profile) => profile.clitics ?? [])),
    ...(writings.length > 0 && rulesOfWriting(writings, alphabet, joiners)),
  };
}

/** Whether counts that were made by the two can be added up. What a dictionary lists may differ. */
export function sameRules(a: TokenRules, b: TokenRules): boolean {
  // An older tokeniser chose its joiners differently for the same dictionary.
  const joinersOf = (rules: TokenRules): string => (a.edition === b.edition ? rules.joiners : '');
  const fields = (rules: TokenRules): string =>
    JSON.stringify([rules.scripts, joinersOf(rules), rules.hebrew, rules.elisions]);
  return fields(a) === fields(b);
}

/** The rules by which to judge words that were cut by `rules` and by `others`. */
export function commonRules(rules: TokenRules, others: readonly TokenRules[]): TokenRules {
  if (others.length === 0) return rules;
  const lists = others.map(({ listed }) => new Set(listed));
  // An abbreviation that lost its dot in some of the text has to be recognised without it.
  const listed = rules.listed?.filter((word) => !word.endsWith('.') || lists.every((list) => list.has(word)));
  const isOlder = others.some(({ edition }) => edition === undefined);
  return { ...rules, ...(listed && { listed }), edition: isOlder ? undefined : rules.edition };
}

/** For messages: `Latin script, joined by "-"`. */
export function describeRules({ scripts, joiners, elisions }: TokenRules): string {
  return [
    `${scripts.join(' and ') || 'any'} script`,
    ...(joiners ? [`joined by "${joiners}"`] : []),
    ...(elisions.length > 0 ? ['with elisions'] : []),
  ].join(', ');
}

/** For rules that come from a file or a queue. Patterns are built from them, so nothing else may pass. */
export function isTokenRules(value: unknown): value is TokenRules {
  const { scripts, joiners, hebrew, elisions, ...later } = (value ?? {}) as Partial<TokenRules>;
  const { clitics = [], listed = [], numberEndings = [], marks = '' } = later;
  return (
    Array.isArray(scripts) &&
    scripts.every((script) => SCRIPTS.includes(script)) &&
    typeof joiners === 'string' &&
    [...joiners].every((joiner) => POSSIBLE_JOINERS.includes(joiner)) &&
    typeof hebrew === 'boolean' &&
    typeof marks === 'string' &&
    [elisions, clitics, listed, numberEndings].every(
      (list) => Array.isArray(list) && list.every((word) => typeof word === 'string'),
    )
  );
}
