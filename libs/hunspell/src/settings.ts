// What an .aff file says besides its affix rules. All of it is plain JSON.

/** What the special flags mean, as bits, so that one test replaces a search through a set of flags. */
export const Trait = {
  Forbidden: 1 << 0,
  NeedAffix: 1 << 1,
  OnlyInCompound: 1 << 2,
  KeepCase: 1 << 3,
  NoSuggest: 1 << 4,
  NoNgramSuggest: 1 << 5,
  Substandard: 1 << 6,
  Warn: 1 << 7,
  Circumfix: 1 << 8,
  Compound: 1 << 9,
  CompoundBegin: 1 << 10,
  CompoundMiddle: 1 << 11,
  CompoundEnd: 1 << 12,
  CompoundPermit: 1 << 13,
  CompoundForbid: 1 << 14,
  CompoundRoot: 1 << 15,
  ForceUpperCase: 1 << 16,
  /** Entries: has a flag that some COMPOUNDRULE names. */
  InCompoundRule: 1 << 17,
  /** Entries: `Openoffice`, made from `OpenOffice` only so that `OPENOFFICE` is found. */
  CapitalsOnly: 1 << 18,
  /** Entries: the next entry has the same stem. */
  HasHomonym: 1 << 19,
  /** Entries: the stem is capitalised. */
  Capitalised: 1 << 20,
  /** Entries: has a `ph:` field. */
  Transliterated: 1 << 21,
  /** Rules: combines with a rule at the other end of the word. */
  CrossProduct: 1 << 22,
  /** Rules: some rule names this one's class as a continuation. */
  Continues: 1 << 23,
} as const;

export type FlagType = 'char' | 'long' | 'num' | 'UTF-8';

/** A row of REP, ICONV or OCONV. */
export interface Replacement {
  readonly from: string;
  readonly to: string;
  readonly atStart?: boolean;
  readonly atEnd?: boolean;
}

/** A row of CHECKCOMPOUNDPATTERN. A flag of 0 means any word. */
export interface JointPattern {
  readonly end: string;
  readonly endFlag: number;
  readonly begin: string;
  readonly beginFlag: number;
  readonly replacement: string;
}

export interface CompoundRuleStep {
  readonly flag: number;
  readonly repeat: '' | '?' | '*';
}

export const SWITCHES = [
  'CHECKCOMPOUNDCASE',
  'CHECKCOMPOUNDDUP',
  'CHECKCOMPOUNDREP',
  'CHECKCOMPOUNDTRIPLE',
  'CHECKSHARPS',
  'COMPLEXPREFIXES',
  'COMPOUNDMORESUFFIXES',
  'FORBIDWARN',
  'FULLSTRIP',
  'NOSPLITSUGS',
  'ONLYMAXDIFF',
  'SIMPLIFIEDTRIPLE',
  'SUGSWITHDOTS',
] as const;
export const NUMBERS = ['COMPOUNDMIN', 'COMPOUNDWORDMAX', 'MAXCPDSUGS', 'MAXDIFF', 'MAXNGRAMSUGS'] as const;
export const TEXTS = ['IGNORE', 'KEY', 'LANG', 'SYLLABLENUM', 'TRY', 'WORDCHARS'] as const;

/** Directives that only switch something on, or give one number or text, keep their names. */
export interface Settings
  extends
    Partial<Record<(typeof SWITCHES)[number], boolean>>,
    Partial<Record<(typeof NUMBERS)[number], number>>,
    Partial<Record<(typeof TEXTS)[number], string>> {
  encoding: string;
  flagType: FlagType;
  /** Each special flag with the trait that it gives. */
  specialFlags: [flag: number, trait: number][];
  /** REP, then what the `ph:` fields add. */
  replacements: Replacement[];
  /** MAP. */
  relatedLetters: string[][];
  /** PHONE. */
  phoneticRules: [pattern: string, sound: string][];
  /** ICONV. */
  inputConversions: Replacement[];
  /** OCONV. */
  outputConversions: Replacement[];
  /** BREAK. */
  breaks: string[];
  /** COMPOUNDRULE. */
  compoundRules: CompoundRuleStep[][];
  /** CHECKCOMPOUNDPATTERN. */
  jointPatterns: JointPattern[];
  /** COMPOUNDSYLLABLE. */
  syllables?: { readonly most: number; readonly vowels: string };
}

/** `hu` for `LANG hu_HU`. */
export function languageOf(settings: Settings): string | undefined {
  return /^[a-z]{2,3}(?![a-z])/.exec(settings.LANG ?? '')?.[0];
}

/** The traits that some flag of the dictionary gives. */
export function declaredTraits(settings: Settings): number {
  return settings.specialFlags.reduce((traits, [, trait]) => traits | trait, 0);
}
