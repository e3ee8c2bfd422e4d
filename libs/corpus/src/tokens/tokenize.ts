// The one definition of a word. No rule here looks across white space, but for the spaces around a lone
// Hebrew mark: that is what lets the counter tally raw spans of bytes and tokenise each distinct span once.
import { PUNCTUATED_WORDS, UNSPACED_LETTERS } from '@lexmill/languages';
import { isNumeral, isPrefix } from './hebrew-particles.js';
import { addHebrewWords, HEBREW_LETTERS, HEBREW_RUN, takeStrayLatin } from './hebrew-words.js';
import { ListedWords, type Range } from './listed-words.js';
import { withoutNonWords } from './non-words.js';
import { needsLastDots, readsLatin, readsOnlyHebrew, type TokenRules } from './rules.js';
import { Shapes } from './shapes.js';
import { APOSTROPHES, INVISIBLES, type OnSkip, type Token } from './token.js';
import { unspacedWords } from './unspaced.js';

const PLAIN_LATIN = /^[A-Za-z]+$/;
const NEARLY_ASCII = /^[ -~’]*$/;
const APOSTROPHE = new RegExp(`[${APOSTROPHES}]`, 'g');
const INVISIBLE = new RegExp(`[${INVISIBLES}]`, 'gu');
const HYPHENS = '-\u2010\u2011';
const PUNCTUATION = ' \t\r\n.,;:!?()[]{}<>"“”„«»–—…*/-';
const SIGNS = '%‰°§€$£+';
const CLOSERS = ')]”»》〉」』';
const LONGEST_ENDING = 5;
const TATWEEL = /\u0640/g;
/** A grave accent on a short word is spelling, as in Bulgarian ѝ. */
const STRESS = /(?<=[аеёиіїоуыэюяєъ])\u0301|(?<=..[аеиіоуыэюяъ])\u0300|(?<=[аеиіоуыэюяъ])\u0300(?=..)/gi;
const MOST_PIECES = 64;

const isAsciiLetter = (code: number): boolean => ((code | 32) - 97) >>> 0 < 26;

const inClass = (characters: string): string => characters.replace(/[\\\]^[-]/g, '\\$&');

/** Made on first use: a pattern with Unicode's classes in it takes a millisecond, and most go unused. */
function lazily(source: string, flags: string): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}

/** The rules, compiled. */
class Tokeniser {
  private readonly run: RegExp;
  /** What may still follow a listed word. */
  private readonly rest: () => RegExp;
  private readonly piece = lazily('[\\p{L}\\p{M}\\p{Nd}]+', 'gu');
  /** `Ph.D.`, `e.g.`: short groups of letters, one of them a single letter. */
  private readonly dotted = lazily(
    '(?=(?:\\p{L}{2}\\.)*\\p{L}(?!\\p{L}))\\p{L}{1,2}(?:\\.\\p{L}{1,2}(?![\\p{L}\\p{M}\\p{Nd}])){1,7}\\.?',
    'uy',
  );
  private readonly wordEdge = lazily(`[\\p{L}\\p{M}\\p{Nd}${inClass(HYPHENS)}]`, 'u');
  private readonly listed: ListedWords;
  private readonly shapes: Shapes;
  private readonly readsLatin: boolean;
  private readonly readsOnlyHebrew: boolean;
  private readonly seesLastDots: boolean;
  /** By UTF-16 unit, 1 for common characters that are in no run after a letter. Only where Latin is read. */
  private readonly separators?: Uint8Array;

  constructor(private readonly rules: TokenRules) {
    const { scripts, joiners, hebrew, marks = '', listed = [] } = rules;
    // A Hebrew word is a run of its own in every profile, so a Hebrew prefix never hides a Latin word.
    const isYiddish = !hebrew && scripts.includes('Hebrew');
    const letter = `(?:(?![ʼ${UNSPACED_LETTERS}${isYiddish ? '' : HEBREW_LETTERS}])[\\p{L}\\p{Nd}])`;
    const letters = `${letter}(?:${letter}|[\\p{M}${INVISIBLES}])*`;
    const hyphen = `[${inClass(HYPHENS)}]`;
    const joint = [
      `[${APOSTROPHES}${inClass(joiners.replace('-', HYPHENS) + marks.replace('\u0301', ''))}]`,
      // Dutch has an apostrophe beside a hyphen: rock-'n-roll.
      ...(joiners.includes('-') ? [`${hyphen}[${APOSTROPHES}]|[${APOSTROPHES}]${hyphen}`] : []),
      // An ending stays with its number, whatever stands between: 3,5-szer, 5%-kal, 5%ig, 25-й.
      '(?<=\\d)[.,:](?=\\d)',
      `(?<=\\d)[%‰°][${APOSTROPHES}]?`,
      `(?<=\\d)[.${SIGNS}]?${hyphen}${joiners.includes('-') ? '' : `(?=\\p{L}{1,2}(?!${letter}))`}`,
    ].join('|');
    const joined = `(?:(?:${joint})${letters}){0,${MOST_PIECES}}`;
    this.run = new RegExp(
      `(${isYiddish ? '(?!)' : HEBREW_RUN})|([${UNSPACED_LETTERS}]+)|${letters}${joined}`,
      'gu',
    );
    this.rest = lazily(`(?:${letters})?${joined}`, 'uy');
    const punctuated = scripts.includes('Greek') ? [...PUNCTUATED_WORDS.keys()] : [];
    this.listed = new ListedWords([...listed, ...punctuated, ...punctuated.map(withoutAccents)]);
    this.shapes = Shapes.of(rules);
    this.readsOnlyHebrew = readsOnlyHebrew(rules);
    this.seesLastDots = needsLastDots(rules);
    this.readsLatin = readsLatin(rules);
    if (!this.readsLatin) return;
    const joints = APOSTROPHES + joiners.replace('-', HYPHENS) + marks;
    this.separators = new Uint8Array(0x10000);
    for (const mark of PUNCTUATION) this.separators[mark.charCodeAt(0)] = Number(!joints.includes(mark));
  }

  tokenize(text: string, onSkip?: OnSkip): Token[] {
    const { run, rules } = this;
    const prose = withoutNonWords(text, (word) => this.listed.has(word), onSkip);
    const tokens: Token[] = [];
    run.lastIndex = 0;
    for (let match; (match = this.nextRun(tokens, prose));) {
      const [start, end] = [match.index, run.lastIndex];
      if (match[2] !== undefined) run.lastIndex = this.addUnspaced(tokens, prose, start, end, onSkip);
      else if (match[1] === undefined) run.lastIndex = this.addWord(tokens, prose, start, end, onSkip);
      else if (!rules.hebrew) onSkip?.('script');
      else {
        addHebrewWords(tokens, prose, match[1], start, rules.keepsPoints);
        run.lastIndex = takeStrayLatin(tokens, prose, end);
      }
    }
    return tokens;
  }

  /** The next run that calls for any rule. The ordinary words before it are added, which spares most the pattern. */
  private nextRun(tokens: Token[], prose: string): RegExpExecArray | null {
    const { run, separators } = this;
    let from = run.lastIndex;
    for (let to = from; separators && from < prose.length; from = to) {
      while (to < prose.length && isAsciiLetter(prose.charCodeAt(to))) to++;
      if (to < prose.length && !separators[prose.charCodeAt(to)]) break;
      const word = prose.slice(from, to);
      if (word === '') to++;
      else if (this.isOrdinary(prose, word, from)) tokens.push({ word, start: from, end: to });
      else break;
    }
    run.lastIndex = from;
    return from < prose.length ? run.exec(prose) : null;
  }

  /** Adds the word whose letters run from `from` to `to`, and returns where the next may start. */
  private addWord(tokens: Token[], prose: string, from: number, to: number, onSkip?: OnSkip): number {
    if (this.readsOnlyHebrew) return (onSkip?.(/\d/.test(prose.slice(from, to)) ? 'digits' : 'script'), to);
    const letters = prose.slice(from, to);
    if (this.readsLatin && PLAIN_LATIN.test(letters) && this.isOrdinary(prose, letters, from)) {
      tokens.push({ word: letters, start: from, end: to });
      return to;
    }
    const listed = this.listed.isEmpty ? undefined : this.listedAround(prose, from, to);
    const range = longerOf(listed, prose[to] === '.' ? this.dottedAt(prose, from, to) : undefined);
    const { start, end } = range ?? { start: from, end: to };
    const written = prose.slice(start, end);
    const isAscii = PLAIN_LATIN.test(written);
    const word = isAscii
      ? written
      : this.normalise(range && range !== listed ? this.withLastDot(written) : written);
    const isPlain = isAscii ? this.readsLatin : this.shapes.isPlain(word);
    // A listed word is checked with its endings, but a code stays a code though a listed word is part of it.
    const isListed = range !== undefined && range === listed && this.isListedForm(word);
    const isEnding = isLooseEnding(prose, start, word);
    const reason =
      isAscii && !isPlain ? 'script' : isPlain || isListed ? undefined : this.shapes.reasonToSkip(word);
    if (reason || isEnding) onSkip?.(reason ?? 'ending');
    else if (word !== '') {
      const token = this.withOuterMarks(prose, { word, start, end });
      // Two words cannot share a mark.
      tokens.push(token.start < (tokens.at(-1)?.end ?? 0) ? { word, start, end } : token);
    }
    return end;
  }

  /** The same for a run of a script that has no spaces. */
  private addUnspaced(tokens: Token[], prose: string, from: number, to: number, onSkip?: OnSkip): number {
    const run = prose.slice(from, to);
    if (!this.shapes.isPlain(run)) return (onSkip?.('script'), to);
    let next = to;
    for (const [word, at] of unspacedWords(run, this.listed.all)) {
      const [start, end] = [from + at, from + at + word.length];
      const dotted = prose[end] === '.' ? this.dottedAt(prose, start, end) : undefined;
      tokens.push(
        dotted
          ? { word: this.withLastDot(prose.slice(start, (next = dotted.end))), ...dotted }
          : { word, start, end },
      );
    }
    return next;
  }

  /** True for most words of ASCII letters: nothing in them or beside them calls for any other rule. */
  private isOrdinary(prose: string, letters: string, start: number): boolean {
    const end = start + letters.length;
    if (this.listed.opensAny(letters)) return false;
    if (letters.length <= 2 && end + 1 < prose.length && prose[end] === '.') return false;
    const before = start === 0 ? ' ' : prose[start - 1];
    if (this.rules.outerHyphens) return ' ("'.includes(before) && !HYPHENS.includes(prose[end] ?? ' ');
    return ' ("“/—'.includes(before) || (before === '-' && PLAIN_LATIN.test(prose[start - 2] ?? ''));
  }

  private isListedForm(word: string): boolean {
    if (this.listed.has(word) || !word.includes('-')) return true;
    return word.split('-').every((part) => this.shapes.isPlain(part) || this.listed.has(part));
  }

  /** The run from `start` to `end`, widened to take in each listed word that starts in it. */
  private listedAround(prose: string, start: number, end: number): Range | undefined {
    const piece = this.piece();
    let isFound = false;
    piece.lastIndex = start;
    for (let count = 0; piece.lastIndex < end && count < MOST_PIECES; count++) {
      const match = piece.exec(prose);
      if (!match || match.index >= end) break;
      const found = this.listed.around(prose, match[0], match.index);
      // 0,5l is a number, and not the listed 5l.
      if (!found || /\d[.,:]$/.test(prose.slice(Math.max(start, match.index - 2), match.index))) continue;
      isFound = true;
      start = Math.min(start, found.start);
      if (found.end <= end) continue;
      const rest = this.rest();
      rest.lastIndex = found.end;
      end = found.end + rest.exec(prose)![0].length;
    }
    return isFound ? { start, end } : undefined;
  }

  private dottedAt(prose: string, start: number, end: number): Range | undefined {
    if (end - start > 2 || end + 1 === prose.length) return undefined;
    const dotted = this.dotted();
    dotted.lastIndex = start;
    const match = dotted.exec(prose)?.[0];
    return match && this.shapes.isPlain(match) ? { start, end: dotted.lastIndex } : undefined;
  }

  /** The counter drops a span's last dot where it can, so `Ph.D` and `Ph.D.` have to be one word. */
  private withLastDot(dotted: string): string {
    return this.seesLastDots || dotted.endsWith('.') ? dotted : `${dotted}.`;
  }

  private withOuterMarks(prose: string, token: Token): Token {
    const { elisions, outerHyphens } = this.rules;
    const { word, start, end } = token;
    const [before, after] = [prose[start - 1] ?? ' ', prose[end] ?? ' '];
    if (APOSTROPHES.includes(before) && !APOSTROPHES.includes(after) && elisions.includes(word.toLowerCase()))
      return { word: `'${word}`, start: start - 1, end };
    if (!outerHyphens) return token;
    const isOuter = (mark: string, beyond: string): boolean =>
      HYPHENS.includes(mark) && !this.wordEdge().test(beyond);
    const opens = isOuter(before, prose.charAt(start - 2));
    const closes = isOuter(after, prose.charAt(end + 1));
    if (!opens && !closes) return token;
    const marked = (opens ? '-' : '') + word + (closes ? '-' : '');
    return { word: marked, start: start - Number(opens), end: end + Number(closes) };
  }

  private normalise(written: string): string {
    if (NEARLY_ASCII.test(written)) return written.replace(APOSTROPHE, "'");
    const { joiners, marks = '' } = this.rules;
    return (marks.includes('\u0301') ? written : written.replace(STRESS, ''))
      .replace(INVISIBLE, (invisible) => (joiners.includes(invisible) ? invisible : ''))
      .replace(TATWEEL, '')
      .replace(/\ufe0f/g, '')
      .replace(APOSTROPHE, "'")
      .replace(/[\u2010\u2011]/g, '-')
      .replace(/[\ufb00-\ufb06]/g, (ligature) => ligature.normalize('NFKC'))
      .normalize('NFC');
  }
}

/** An ending whose word closed with a mark: Hungarian `§-nak`, Turkish `(AB)'nin`, Korean `“책”을`. */
function isLooseEnding(prose: string, start: number, word: string): boolean {
  const [earlier, last] = [prose[start - 2] ?? ' ', prose[start - 1] ?? ' '];
  if (last === ' ' || earlier <= ' ' || /\s/.test(earlier)) return false;
  if (/^[가-힣]/.test(word))
    return (`${CLOSERS}’'"%`.includes(last) || /\p{sc=Han}/u.test(last)) && !/[,.(]/.test(earlier);
  if (word.length > LONGEST_ENDING || word !== word.toLowerCase()) return false;
  if (HYPHENS.includes(last))
    return `${SIGNS}${CLOSERS}"`.includes(earlier) && word.length < LONGEST_ENDING - 1;
  return (
    (APOSTROPHES.includes(last) && CLOSERS.includes(earlier)) || (last === '”' && /\p{L}/u.test(earlier))
  );
}

const withoutAccents = (word: string): string => word.normalize('NFD').replace(/\u0301/g, '');

function longerOf(a?: Range, b?: Range): Range | undefined {
  return a && b ? (b.end > a.end ? b : a) : (a ?? b);
}

const compiled = new WeakMap<TokenRules, Tokeniser>();

/**
 * The words of `text`, in order. Addresses, identifiers, codes and words in other scripts are left out, and
 * `onSkip` hears of each.
 */
export function tokenize(text: string, rules: TokenRules, onSkip?: OnSkip): Token[] {
  let tokeniser = compiled.get(rules);
  if (!tokeniser) compiled.set(rules, (tokeniser = new Tokeniser(rules)));
  return tokeniser.tokenize(text, onSkip);
}

/** True for what is correct in running text though no dictionary lists it: an initial, a lone prefix or a numeral. */
export function needsNoEntry(word: string, rules: TokenRules): boolean {
  return rules.hebrew && (/^[א-ת]$/.test(word) || isPrefix(word) || isNumeral(word));
}
