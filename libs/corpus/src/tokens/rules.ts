import { profileOf } from '@lexmill/languages';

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
}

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

/** The rules for a dictionary: its languages' profiles, or a generic one drawn from its alphabet. */
export function tokenRules(dictionary: {
  readonly languages?: readonly string[];
  readonly alphabet?: string;
}): TokenRules {
  const { languages = [], alphabet = '' } = dictionary;
  const profiles = languages.flatMap((language) => profileOf(language)?.tokens ?? []);
  const scripts = [...new Set([...profiles.flatMap((profile) => profile.scripts), ...scriptsOf(alphabet)])];
  const isGeneric = profiles.length === 0 || profiles.length < languages.length;
  const joiners = POSSIBLE_JOINERS.filter(
    (joiner) =>
      profiles.some((profile) => profile.joiners?.includes(joiner)) ||
      (isGeneric && alphabet.includes(joiner)),
  );
  const hasHebrew = scripts.length === 0 || scripts.includes('Hebrew');
  const isPointed = /[\u05b0-\u05bc]/.test(alphabet);
  const hebrew = profiles.some((profile) => profile.hebrew) || (hasHebrew && !isPointed);
  return {
    scripts: scripts.sort(),
    joiners: hebrew && scripts.length === 1 ? '' : joiners.join(''),
    hebrew,
    elisions: [...new Set(profiles.flatMap((profile) => profile.elisions ?? []))],
  };
}

export function sameRules(a: TokenRules, b: TokenRules): boolean {
  const fields = (rules: TokenRules): string =>
    JSON.stringify([rules.scripts, rules.joiners, rules.hebrew, rules.elisions]);
  return fields(a) === fields(b);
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
  const { scripts, joiners, hebrew, elisions } = (value ?? {}) as Partial<TokenRules>;
  return (
    Array.isArray(scripts) &&
    scripts.every((script) => SCRIPTS.includes(script)) &&
    typeof joiners === 'string' &&
    [...joiners].every((joiner) => POSSIBLE_JOINERS.includes(joiner)) &&
    typeof hebrew === 'boolean' &&
    Array.isArray(elisions) &&
    elisions.every((elision) => typeof elision === 'string')
  );
}
