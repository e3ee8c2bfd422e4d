// What is made of letters and yet is no language: addresses, paths, hashes, handles and identifiers.
import type { OnSkip, SkipReason } from './token.js';

const TOP_LEVEL_DOMAINS = 'com|org|net|edu|gov|info|io|ly|il|uk|cymru|wales|eus|es|eu|fr|de';
/** None of them is a common word, so a missing space after a full stop is not taken for a file's name. */
const EXTENSIONS =
  'aff|bib|bz2|cfg|conf|cpp|css|csv|dic|dll|docx?|exe|gif|gz|hpp|html?|ini|java|jpe?g|[cm]?jsx?|jsonl?|md|' +
  'mp[34]|od[pst]|pdf|php|png|pptx?|py|rb|rs|rtf|sh|sql|svg|tex|toml|tsv|tsx?|txt|wav|xlsx?|xml|ya?ml|zip';
const REST_OF_SPAN = '[^\\s\\x00-\\x20]*';
/** Letters and digits, roughly: Unicode's own classes take milliseconds to compile, in each pattern and thread. */
const LETTERS = 'A-Za-z\\d\\u00c0-\\u05bd\\u05bf-\\u05f2\\u0620-\\u1fff\\u3040-\\ud7ff';
const NAME = `[${LETTERS}_%+.-]`;
const STEP = '[\\w.@+~-]{1,255}';
const APART = `(?<![${LETTERS}_.@+~/\\\\-])`;

interface NonWord {
  readonly reason: SkipReason;
  /** A cheap test that every match passes, and nearly all prose fails. */
  readonly hint: RegExp;
  readonly source: string;
  readonly flags?: string;
  confirm?(match: string): boolean;
  pattern?: RegExp;
}

/** Some eight characters in a row change between letters and digits twice, as no word or name does. */
const isHash = (run: string): boolean =>
  run.split(/[^a-z\d]/i).some((chunk) => chunk.length >= 8 && /\d[a-z]+\d|[a-z]\d+[a-z]/i.test(chunk));

const NON_WORDS: readonly NonWord[] = [
  {
    reason: 'address',
    hint: /@|:\/\/|www\.|mailto:/i,
    source:
      `(?<![a-z])(?:[a-z]{2,12}://|www\\.\\w|mailto:)${REST_OF_SPAN}|` +
      `(?<!${NAME})${NAME}{1,256}@[${LETTERS}-]{1,63}(?:\\.[${LETTERS}-]{1,63}){1,8}`,
    flags: 'i',
  },
  {
    // Lower case only: "the end.Net profit" has no address in it.
    reason: 'address',
    hint: /\.[a-z]/,
    source: `(?<![\\w.])(?:\\w[\\w-]{0,62}\\.){1,8}(?:${TOP_LEVEL_DOMAINS})(?![${LETTERS}])(?:/${REST_OF_SPAN})?`,
  },
  {
    // A path is known by its root or by its extension, which "and/or" has not.
    reason: 'identifier',
    hint: /[/\\]/,
    source:
      `${APART}(?:(?:\\.\\.?|~|[A-Za-z]:|[/\\\\]{1,2}${STEP})(?:[/\\\\]${STEP}){1,64}|` +
      `(?:${STEP}[/\\\\]){1,64}${STEP}\\.(?:${EXTENSIONS}|[cho]|go)(?!\\w))`,
  },
  {
    reason: 'identifier',
    hint: /\.[a-z]/,
    source: `${APART}\\w[\\w.-]{0,255}\\.(?:${EXTENSIONS})(?![${LETTERS}])`,
  },
  {
    reason: 'identifier',
    hint: /\d[a-z]+\d|[a-z]\d+[a-z]/i,
    source: `(?<![${LETTERS}_+/=-])[\\w+/=-]{20,}`,
    confirm: isHash,
  },
  {
    // Handles, tags and citation keys.
    reason: 'identifier',
    hint: /[@#][a-z_]/i,
    source: `(?<![${LETTERS}&])[@#][A-Za-z_][${LETTERS}_]*(?:[:.-][${LETTERS}_]+){0,16}`,
  },
  {
    // An underscore at the edge of a word is emphasis.
    reason: 'identifier',
    hint: /[a-z\d]_+[a-z\d]/i,
    source: `(?<![${LETTERS}_])(?=_*[A-Za-z\\d]+_+[A-Za-z\\d])\\w+(?![${LETTERS}])`,
  },
];
const MAY_HOLD_ANY = /[@#_/\\]|\.\w|\d[a-z]|mailto:/i;

/** `text` with spaces in their place, except where `isListed` says that the dictionary has one as a word. */
export function withoutNonWords(text: string, isListed: (word: string) => boolean, onSkip?: OnSkip): string {
  if (!MAY_HOLD_ANY.test(text)) return text;
  for (const kind of NON_WORDS) {
    if (!kind.hint.test(text)) continue;
    kind.pattern ??= new RegExp(kind.source, `g${kind.flags ?? ''}`);
    text = text.replace(kind.pattern, (match) => {
      if (kind.confirm?.(match) === false || isListed(match)) return match;
      onSkip?.(kind.reason);
      return ' '.repeat(match.length);
    });
  }
  return text;
}
