// Nothing in a file says which code page it is in, but only one of them makes words of its bytes. So each
// page is tried on the words that hold a byte above ASCII, and marked by how much the result looks like the
// dictionary's language: `może` in Windows-1250 is `mo¿e` in Windows-1252, and no word has a ¿ inside.

/** What is known of the dictionary without opening it. Plain data, so that threads and queues can carry it. */
export interface Orthography {
  /** Every character that its words use; empty if that is not known. */
  readonly alphabet: string;
  /** ISO 639 codes. */
  readonly languages?: readonly string[];
}

/** Each page with the languages that it was made for. A tie goes to the earlier. */
const CODE_PAGES = Object.entries({
  'windows-1252': 'af br ca cy da de en es eu fi fo fr ga gd gl id is it ms nb nl nn no oc pt sv sw tl',
  'windows-1250': 'bs cs hr hsb hu pl ro sk sl sq sr',
  'iso-8859-2': 'bs cs hr hsb hu pl ro sk sl sr',
  'windows-1254': 'az ku tr',
  'windows-1257': 'et lt lv',
  'iso-8859-13': 'lt lv',
  'iso-8859-15': 'et fi fr',
  'iso-8859-3': 'eo mt',
  'iso-8859-14': 'cy',
  macintosh: '',
  'windows-1251': 'be bg mk ru sr uk',
  'koi8-r': 'ru',
  'koi8-u': 'uk',
  ibm866: 'ru',
  'iso-8859-5': 'be bg mk ru sr',
  'windows-1253': 'el',
  'iso-8859-7': 'el',
  'windows-1255': 'he yi',
  'windows-1256': 'ar fa ur',
  'iso-8859-6': 'ar',
  'windows-874': 'th',
  'euc-kr': 'ko',
}).map(([encoding, languages]) => ({ encoding, languages: languages.split(' ') }));

/** A page that the dictionary's language never used needs this much more evidence, for each character. */
const FOREIGN_PAGE = 0.4;
const SAMPLED_WORDS = 400;
const LONGEST_WORD = 60;

const LETTER = /[\p{L}\p{M}]/u;
const LATIN = /\p{sc=Latin}/u;
const CAPITAL = /\p{Lu}/u;
const SMALL = /\p{Ll}/u;
const IN_WORDS = /[’‘–—…\u00a0\u00ad\u200c-\u200f־׳״،]/;
const BESIDE_WORDS = /[“”„‚«»‹›•€£₪№°§©®™¡¿؛؟]/;
const HEBREW_FINAL = /[ךםןףץ]/;

export interface Reading {
  readonly encoding: string;
  /** About 1 for text in the dictionary's language, and below 0 for garble. */
  readonly score: number;
  /** The sampled words as this page reads them, without the punctuation around them. */
  readonly words: readonly string[];
}

/** Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the curly quotes. */
export function decodeLeniently(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** The first runs of letters that hold a byte above ASCII, each followed by a space. */
function doubtfulWords(sample: Uint8Array): Uint8Array {
  const isInWord = (byte: number): boolean => byte >= 0x80 || ((byte | 32) >= 97 && (byte | 32) <= 122);
  const kept: number[] = [];
  for (let at = 0, words = 0; at < sample.length && words < SAMPLED_WORDS; at++) {
    const start = at;
    let isDoubtful = false;
    for (; at < sample.length && isInWord(sample[at]); at++) isDoubtful ||= sample[at] >= 0x80;
    if (!isDoubtful) continue;
    kept.push(...sample.subarray(start, Math.min(at, start + LONGEST_WORD)), 32);
    words++;
  }
  return Uint8Array.from(kept);
}

/** The mark of the character at `at`, which is not ASCII. */
function markOf(text: string, at: number, isOwn: (letter: string) => boolean): number {
  const [before = ' ', character, after = ' '] = [text[at - 1], text[at], text[at + 1]];
  if (IN_WORDS.test(character)) return character === '’' && before === ' ' ? 0.6 : 1;
  const lettersBeside = Number(LETTER.test(before)) + Number(LETTER.test(after));
  if (BESIDE_WORDS.test(character)) {
    const isMisplaced = lettersBeside === 2 || (/[¡¿§©]/.test(character) && LETTER.test(before));
    return isMisplaced ? -2 : 0.8;
  }
  if (/[\p{C}\ufffd\u2500-\u259f]/u.test(character)) return -3;
  if (/[·´]/.test(character)) return isOwn(character) ? 1 : 0.3;
  if (!LETTER.test(character)) return lettersBeside > 0 ? -1.5 : 0.4;
  if (SMALL.test(before) && CAPITAL.test(character)) return -1.5;
  if (HEBREW_FINAL.test(character) && /[א-ת]/.test(after)) return -3;
  if (LATIN.test(character)) {
    // Another script, read as Latin, is all accents.
    const around = text.slice(Math.max(0, at - 2), at + 3);
    if (/[^\0-~]{4}| [^\0-~]{3} /.test(around)) return -1;
  } else if (/[A-Za-z]/.test(before + after)) return -2;
  // Foreign names bring their own accents.
  return (isOwn(character) ? 1 : LATIN.test(character) ? 0.5 : 0) - (CAPITAL.test(character) ? 0.15 : 0);
}

const alphabets = new Map<string, Set<string>>();

function lettersOf(alphabet: string): Set<string> {
  if (!alphabets.has(alphabet))
    alphabets.set(alphabet, new Set(alphabet.toLowerCase() + alphabet.toUpperCase()));
  return alphabets.get(alphabet)!;
}

const HIGH_BYTES = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
const repertoires = new Map<string, string>();

/** The characters above ASCII that a code page has. */
export function repertoireOf(encoding: string): string {
  if (!repertoires.has(encoding)) repertoires.set(encoding, decodeLeniently(HIGH_BYTES, encoding));
  return repertoires.get(encoding)!;
}

const isLatinPage = (encoding: string): boolean => !/[\u0400-\u0e7f]|α/.test(repertoireOf(encoding));

/** The different ways in which the pages of the dictionary's script read `sample`, best first. */
export function readingsOf(sample: Uint8Array, { alphabet, languages = [] }: Orthography): Reading[] {
  const letters = lettersOf(alphabet);
  const isMadeFor = (page: (typeof CODE_PAGES)[number]): boolean =>
    languages.some((code) => page.languages.includes(code));
  const isOwn = (letter: string): boolean =>
    alphabet === '' || letters.has(letter) || /\p{M}|\p{sc=Hangul}/u.test(letter);
  const suitsScript = ({ encoding }: (typeof CODE_PAGES)[number]): boolean => {
    if (encoding === 'euc-kr') return /\p{sc=Hangul}/u.test(alphabet);
    const own = [...repertoireOf(encoding)].filter((letter) => letters.has(letter) && LETTER.test(letter));
    return (
      own.filter((letter) => !LATIN.test(letter)).length >= 4 || (letters.has('e') && isLatinPage(encoding))
    );
  };
  const bytes = doubtfulWords(sample);
  const hasUsual = CODE_PAGES.some(isMadeFor);
  const readings = CODE_PAGES.filter((page) => isMadeFor(page) || suitsScript(page)).map((page) => {
    const text = decodeLeniently(bytes, page.encoding);
    let [sum, marked] = [0, 0];
    for (let at = 0; at < text.length; at++) {
      if (text.charCodeAt(at) < 0x80) continue;
      sum += markOf(text, at, isOwn);
      marked++;
    }
    const isForeign = hasUsual ? !isMadeFor(page) : page.encoding === 'macintosh';
    return {
      encoding: page.encoding,
      text,
      score: sum / Math.max(1, marked) - (isForeign ? FOREIGN_PAGE : 0),
    };
  });
  return readings
    .sort((a, b) => b.score - a.score)
    .filter(({ text }, at) => readings.findIndex((other) => other.text === text) === at)
    .map(({ encoding, score, text }) => ({
      encoding,
      score,
      words: [...new Set(text.split(/[ \u00a0“”„«»…–—]+/))].filter(
        (word) => word.length > 1 && /(?![\0-~])\p{L}/u.test(word),
      ),
    }));
}
