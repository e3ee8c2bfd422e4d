export type PartOfSpeech = 'noun' | 'adjective' | 'verb';

/** One line of a lexicon: a base word (for a verb, its root) and the hints that say how it inflects. */
export interface Entry {
  readonly word: string;
  readonly pos: PartOfSpeech;
  /** Each hint with its value, which is empty for a plain flag. A hint that takes a value ends in `=`. */
  readonly hints: ReadonlyMap<string, string>;
  /** The line as written, without its comment. */
  readonly text: string;
  readonly file?: string;
  readonly line?: number;
}

/**
 * What a form asks of the particles before it. MISC takes any; NONDEF any but the article; VERB only
 * conjunctions; IMPER only "and"; L must follow a preposition, and B must follow the preposition bet.
 */
export type PrefixBit = 'B' | 'L' | 'VERB' | 'NONDEF' | 'IMPER' | 'MISC';

export type Binyan = 'paal' | 'nifal' | 'piel' | 'pual' | 'hitpael' | 'hifil' | 'hufal';

/** Person, gender and number of a pronoun suffix. */
export type Pronoun = '1s' | '2ms' | '2fs' | '3ms' | '3fs' | '1p' | '2mp' | '2fp' | '3mp' | '3fp';

export type Features = Readonly<{
  binyan?: Binyan;
  tense?: 'past' | 'present' | 'future' | 'imperative' | 'infinitive';
  person?: '1' | '2' | '3';
  gender?: 'masculine' | 'feminine' | 'both';
  number?: 'singular' | 'plural';
  state?: 'construct';
  /** A possessor, an object, or the subject of an infinitive. */
  suffix?: Pronoun;
  type?: 'proper';
}>;

/** A place in a paradigm. Forms in the same place share one `features` object. */
export interface Slot {
  /** Ready forms that say nothing about themselves are `other`. */
  readonly pos: PartOfSpeech | 'other';
  readonly features: Features;
  /** The same facts as a `.hif` file writes them. */
  readonly tags: string;
  readonly needs: PrefixBit;
}

export interface Form extends Slot {
  readonly word: string;
  readonly lemma: string;
}

/** All the forms of one noun or adjective, or of a verb in one binyan. */
export interface Paradigm {
  readonly lemma: string;
  readonly pos: Slot['pos'];
  readonly forms: readonly Form[];
  /** Set on a verbal noun: the line that would give the same noun. */
  readonly derivedLine?: string;
}

/** The Academy's rules for spelling without vowel points, by the year of their revision. */
export type SpellingStandard = '1993' | '2017';

export interface InflectOptions {
  /** Give transitive verbs their object suffixes. Default: yes. */
  readonly objectSuffixes?: boolean;
  /** Follow each verb with its inflected verbal noun. Default: yes. */
  readonly verbalNouns?: boolean;
  /** Default: 1993, which is Hspell's. */
  readonly standard?: SpellingStandard;
}
