/** What a dictionary shows about the way that its language is written. */
export interface Writing {
  /** Characters other than letters that it allows inside any word. */
  readonly marks: string;
  /** False if it takes a hyphenated word only as a whole. */
  readonly breaksAtHyphens: boolean;
  /** Its words may start or end with a hyphen: `Hilfs-`. */
  readonly outerHyphens: boolean;
  /** Its words that the general rules would cut or skip: `bzw.`, `'tis`, `mp3`, `a priori`, all of Thai. */
  readonly listed: readonly string[];
  /** Endings that it has rules for after any number: `th`. `-` is any after a hyphen, and `+` any without letter case. */
  readonly numberEndings: readonly string[];
}
