/** `later` puts a row off, `remove` takes a word out of the dictionary, and `move` puts forms in another row. */
export const RULINGS = ['accept', 'misspelling', 'ignore', 'later', 'remove', 'move'] as const;
export type Ruling = (typeof RULINGS)[number];

/** What a lexicographer decided. */
export interface Choice {
  readonly verdict: Ruling;
  /** The row that it is about. Empty if it is about its forms alone. */
  readonly lemma: string;
  /** The accepted entry, the correction of the first form, the removed word, or the row that forms move to. */
  readonly text: string;
  /** As the corpus has them. */
  readonly forms: readonly string[];
  readonly note: string;
}

/** A choice as it is stored. A line of the rejections that no record explains has no id, author or date. */
export interface Decision extends Choice {
  /** `STEP.N`: the decisions of one action share their step. */
  readonly id: string;
  readonly author: string;
  /** ISO 8601, in UTC. */
  readonly date: string;
  /** The list that was given a line for it, as a path from the record's parent folder. */
  readonly list: string;
  readonly place: { readonly file: string; readonly line: number };
}

export const stepOf = ({ id }: Decision): string => id.split('.')[0];

export const isRejection = ({ verdict }: Choice): boolean =>
  verdict === 'misspelling' || verdict === 'ignore';

export const cellOf = (text: string): string => text.normalize('NFC').replace(/\s+/g, ' ').trim();

export const linesOf = (text: string): string[] =>
  text === '' ? [] : text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/);

/** An entry, and the `# comment` after it. A Hunspell flag may be `#`, so a space must come first. */
export function splitComment(line: string): [entry: string, comment: string] {
  const at = line.search(/(^|\s)#/);
  return at < 0 ? [line.trim(), ''] : [line.slice(0, at).trim(), line.slice(at).trim().slice(1).trim()];
}
