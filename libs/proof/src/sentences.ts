// Text to tokens to sentences.
import type { Vocabulary, Word } from './vocabulary.js';

/** Text with no full stop in it is cut here, so that no pattern has an endless run to search. */
const MOST_TOKENS = 400;

/** Token 0 and the last token mark the edges. */
export interface Sentence {
  readonly text: string;
  readonly words: Word[];
  /** For each token, the mask of the readings that the tagger has left. */
  readonly live: number[];
  readonly starts: number[];
  readonly ends: number[];
  /** The tokens whose reading a model chose, which may be wrong. */
  chosen?: number[];
}

export interface Orthography {
  /** Words that are written onto the one before, from their apostrophe on. */
  readonly clitics: ReadonlySet<string>;
  /** In lower case, without the last dot. */
  readonly abbreviations: ReadonlySet<string>;
}

const LETTERS = String.raw`[\p{L}\d][\p{L}\p{M}\d\u00ad\u2060]*`;
const TOKEN = new RegExp(
  [
    String.raw`(?:https?://|www\.)[^\s<>"]*[^\s<>".,;:!?)\]]`,
    String.raw`\d+(?:[.,:]\d+)+\p{L}*`,
    // Dots and at signs join addresses, file names and abbreviations such as e.e.
    String.raw`[@#]?${LETTERS}(?:(?:[-'’ʼ\u2010\u2011_@]|\.(?=[a-z\d]))${LETTERS})*`,
    String.raw`\.{2,}`,
    String.raw`\S`,
  ].join('|'),
  'uy',
);

const isSpace = (code: number): boolean =>
  code <= 32 || (code >= 0xa0 && /\s/.test(String.fromCharCode(code)));
const isPlainLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;
const isApostrophe = (mark: string): boolean => mark === "'" || mark === '’' || mark === 'ʼ';

/** Most tokens are ASCII letters with a space or comma after them, and need no regular expression. */
function tokenEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && isPlainLetter(text.charCodeAt(end))) end++;
  if (end > start && (end === text.length || text[end] === ' ' || text[end] === ',')) return end;
  TOKEN.lastIndex = start;
  return TOKEN.test(text) ? TOKEN.lastIndex : start + 1;
}

/** Whether the sentence so far ends before a token that starts at `start`, after white space. */
function endsBefore(next: Word, start: number, sentence: Sentence, { abbreviations }: Orthography): boolean {
  const { words, ends, starts, text } = sentence;
  let last = words.length - 1;
  if (last >= MOST_TOKENS) return true;
  if (start - ends[last] > 1 || text[start - 1] !== ' ') {
    const gap = text.slice(ends[last], start);
    if (/\n\s*\n|[\t\f\u2029]/.test(gap)) return true;
    // A heading has no full stop. A wrapped line ends as often in a short word or a comma.
    const isWrapped = words[last].text === ',' || /^'?\p{Ll}{1,3}$/u.test(words[last].text);
    if (/[\n\r]/.test(gap) && next.isCapitalised && !isWrapped) return true;
  }
  if (words[last].kind !== 'punctuation') return false;
  while (last > 1 && /^["'”»)\]]$/.test(words[last].text)) last--;
  if (!/^(?:[.!?…]|\.+)$/.test(words[last].text)) return false;
  const before = words[last - 1];
  if (words[last].text === '.' && ends[last - 1] === starts[last]) {
    if (abbreviations.has(before.lower) || (before.text.length === 1 && before.isCapitalised)) return false;
    if (before.kind !== 'other' && last === words.length - 1) return true;
  }
  return !next.isWord || next.isCapitalised;
}

export function* sentencesOf(
  text: string,
  vocabulary: Vocabulary,
  orthography: Orthography,
): Iterable<Sentence> {
  const open = (): Sentence => ({
    text,
    words: [vocabulary.start],
    live: [1],
    starts: [0],
    ends: [0],
    chosen: undefined,
  });
  let sentence = open();
  const add = (word: Word, start: number, end: number): void => {
    sentence.words.push(word);
    sentence.live.push(word.all);
    sentence.starts.push(start);
    sentence.ends.push(end);
  };
  const close = (): Sentence => {
    const end = sentence.ends.at(-1)!;
    sentence.starts[0] = sentence.ends[0] = sentence.starts[1];
    add(vocabulary.end, end, end);
    return sentence;
  };
  /** Where the clitic that ends this token starts, or `end`. */
  const cliticStart = (start: number, end: number): number => {
    for (let at = end - 2; at > start && at >= end - 4; at--) {
      if (!isApostrophe(text[at])) continue;
      return orthography.clitics.has(`'${text.slice(at + 1, end).toLowerCase()}`) ? at : end;
    }
    return end;
  };

  for (let start = 0; start < text.length;) {
    if (isSpace(text.charCodeAt(start))) {
      start++;
      continue;
    }
    let end = tokenEnd(text, start);
    if (isApostrophe(text[start]) && end === start + 1 && /\p{Ll}/u.test(text.charAt(end))) {
      // An apostrophe before a word is a quotation mark, unless the lexicon lists the two together.
      const longer = tokenEnd(text, end);
      if (vocabulary.get(text.slice(start, longer)).kind === 'listed') end = longer;
    }
    const split = cliticStart(start, end);
    const word = vocabulary.get(text.slice(start, split));
    const count = sentence.words.length;
    const isApart = sentence.ends[count - 1] < start || count > MOST_TOKENS;
    if (count > 1 && isApart && endsBefore(word, start, sentence, orthography)) {
      yield close();
      sentence = open();
    }
    add(word, start, split);
    if (split < end) add(vocabulary.get(text.slice(split, end)), split, end);
    start = end;
  }
  if (sentence.words.length > 1) yield close();
}
