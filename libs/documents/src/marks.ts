// What a document says of its own passages, and what a writer asks to have left alone.

/** Applies to a passage. */
export interface Mark {
  /** As `languageCode` gives it. Absent where the document's own language applies. */
  readonly language?: string;
  /** A word processor's tags, one for each kind of script. The letters of the text choose among them. */
  readonly byScript?: readonly string[];
  /** Superscript or subscript: a note's mark, an index or an ordinal's ending. */
  readonly isRaised?: boolean;
  readonly isHidden?: boolean;
  /** Word's "do not check spelling", or HTML's `spellcheck="false"`. */
  readonly isUnchecked?: boolean;
}

export interface ProseOptions {
  /**
   * The dictionary's languages. A passage marked as any other is skipped, unless that is the language of
   * the whole document. Empty, they are taken to be the document's. Default: language marks are not consulted.
   */
  readonly languages?: readonly string[];
  /** LaTeX commands and environments whose arguments or content are not prose, as `name` or `name:COUNT`. */
  readonly skipCommands?: readonly string[];
  /** Regular expressions for what is not prose. In text and markup they match the source. */
  readonly skipPatterns?: readonly (string | RegExp)[];
}

/** What the writer should be told of how a document was read. */
export interface Remarks {
  /** How many words were left out, by the reason, such as `marked as hidden` or `marked as fr`. */
  readonly skipped: ReadonlyMap<string, number>;
  readonly warnings: readonly string[];
  /** The language of the whole document, if it is not the dictionary's. Its text was read all the same. */
  readonly otherLanguage?: string;
  readonly wordsInOtherLanguage: number;
}

/** Remarks as lines for a person to read. */
export function remarkLines(remarks: Pick<Remarks, 'skipped' | 'warnings'> | undefined): string[] {
  const counts = [...(remarks?.skipped ?? [])].map(
    ([reason, count]) => `${count.toLocaleString('en')} ${count === 1 ? 'word' : 'words'} ${reason}`,
  );
  return [...(counts.length > 0 ? [`skipped ${counts.join(', ')}`] : []), ...(remarks?.warnings ?? [])];
}

/** Codes that were withdrawn, and members of a language that one dictionary's name may stand for. */
const SAME_AS = new Map(Object.entries({ iw: 'he', in: 'id', ji: 'yi', nb: 'no', fil: 'tl', mo: 'ro' }));

/** `en` for `en-GB` or `en_US`. Nothing for a tag that names no one language. */
export function languageCode(tag: string | undefined): string | undefined {
  const code = /^\s*([a-z]{2,3})(?![a-z])/i.exec(tag ?? '')?.[1].toLowerCase();
  return code === undefined || code === 'und' || code === 'mul' ? undefined : (SAME_AS.get(code) ?? code);
}

/** The code for text in no language, which is how LibreOffice says "do not check". */
export const NO_LANGUAGE = 'zxx';

const MIXED_SCRIPTS: Record<string, string[]> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang', 'Hani'],
};
const lettersByTag = new Map<string, RegExp | undefined>();

function lettersOf(tag: string): RegExp | undefined {
  try {
    const { script = '' } = new Intl.Locale(tag.replaceAll('_', '-')).maximize();
    const scripts = tag === NO_LANGUAGE ? ['Latn', 'Cyrl', 'Grek'] : (MIXED_SCRIPTS[script] ?? [script]);
    return new RegExp(scripts.map((name) => `\\p{Script=${name}}`).join('|'), 'u');
  } catch {
    return undefined;
  }
}

/** The languages that a mark gives to `text`. Hebrew letters in a run that is marked as English get none. */
export function languagesOf(mark: Mark | undefined, text: string, declared?: string): string[] {
  if (!mark?.byScript) return [mark?.language ?? declared].filter((code) => code !== undefined);
  return mark.byScript.flatMap((tag, index) => {
    if (lettersByTag.size > 1000) lettersByTag.clear();
    if (!lettersByTag.has(tag)) lettersByTag.set(tag, lettersOf(tag));
    const applies = (tag !== NO_LANGUAGE || index === 0) && lettersByTag.get(tag)?.test(text);
    return (applies && languageCode(tag)) || [];
  });
}
