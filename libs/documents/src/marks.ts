// What a document says of its own passages, and what a writer asks to have left alone.

/** Applies to a passage. */
export interface Mark {
  /** As `languageCode` gives it. Absent where the document's own language applies. */
  readonly language?: string;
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
  /** How many words were left out, by the reason, such as `hidden` or `marked as fr`. */
  readonly skipped: ReadonlyMap<string, number>;
  readonly warnings: readonly string[];
  /** The language of the whole document, if it is not the dictionary's. Its text was read all the same. */
  readonly otherLanguage?: string;
}

/** Codes that were withdrawn, and members of a language that one dictionary's name may stand for. */
const SAME_AS = new Map(Object.entries({ iw: 'he', in: 'id', ji: 'yi', nb: 'no', fil: 'tl', mo: 'ro' }));

/** `en` for `en-GB` or `en_US`. Nothing for a tag that names no one language. */
export function languageCode(tag: string | undefined): string | undefined {
  const code = /^\s*([a-z]{2,3})(?![a-z])/i.exec(tag ?? '')?.[1].toLowerCase();
  return code === undefined || code === 'und' || code === 'mul' ? undefined : (SAME_AS.get(code) ?? code);
}
