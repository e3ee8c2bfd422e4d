// What the decisions say of a word in a text. Every command that obeys them asks here.
import { withoutPoints } from '../lookup/bare-word.js';
import type { Decision } from './decision.js';
import type { Decisions } from './read-decisions.js';

export interface Ruled {
  /** Accepted or ignored, and so not to be reported. */
  readonly isRight: boolean;
  /** In the letter case of the word that was asked about. A misspelling may have none. */
  readonly correction?: string;
  /** Who decided what, with their note. */
  readonly reason: string;
}

const plain = (word: string): string =>
  withoutPoints(word.normalize('NFC').replace(/[’׳]/g, "'").replace(/[”״]/g, '"'));
const capitalised = (word: string): string => word.replace(/^./u, (first) => first.toUpperCase());

function ruledBy({ verdict, forms, text, author, note }: Decision, form: string): Ruled {
  const done = { misspelling: 'marked as a misspelling', remove: 'removed from the dictionary' }[
    verdict as string
  ];
  return {
    isRight: done === undefined,
    correction: verdict === 'misspelling' && form === forms[0] && text !== '' ? text : undefined,
    reason: `${done ?? 'set aside'} ${author ? `by ${author}` : 'in triage'}${note && `: ${note}`}`,
  };
}

export class DecidedWords {
  private readonly byWord = new Map<string, Ruled>();

  /** `bareWord` takes off what is elided before a word or joined after it, as in l'zorglub. */
  constructor(
    { byForm }: Decisions,
    private readonly bareWord: (token: string) => string = (token) => token,
  ) {
    for (const [form, decision] of byForm) this.byWord.set(plain(form), ruledBy(decision, form));
    for (const [form, ruled] of [...this.byWord]) {
      const bare = bareWord(form);
      if (this.byWord.has(bare) || !form.includes(bare)) continue;
      const [before, after] = form.split(bare);
      const { correction } = ruled;
      if (correction === undefined) this.byWord.set(bare, ruled);
      // Otherwise the fault may be in what was taken off.
      else if (correction.startsWith(before) && correction.endsWith(after))
        this.byWord.set(bare, {
          ...ruled,
          correction: correction.slice(before.length, correction.length - after.length),
        });
    }
  }

  /** Such a word is never offered as a correction. */
  isWrong(word: string): boolean {
    return this.of(word, true)?.isRight === false;
  }

  /** The spellings that were ruled wrong. */
  wrongWords(): string[] {
    return [...this.byWord].flatMap(([word, { isRight }]) => (isRight ? [] : word));
  }

  /**
   * A decision on `teh` covers `Teh` and `TEH` too, but only if the dictionary rejects them: `ned` may be a slip
   * for `need` while `Ned` is a name.
   */
  of(token: string, isKnown: boolean): Ruled | undefined {
    const word = /^[A-Za-z]+$|^[א-ת]+$/.test(token) ? token : plain(token);
    const exact = this.byWord.get(word);
    if (exact || isKnown) return exact;
    const bare = this.bareWord(word);
    const ruled = this.inAnyCase(word);
    if (ruled || bare === word) return ruled;
    const ofBare = this.byWord.get(bare) ?? this.inAnyCase(bare);
    return ofBare?.correction
      ? { ...ofBare, correction: word.replace(bare, () => ofBare.correction!) }
      : ofBare;
  }

  private inAnyCase(word: string): Ruled | undefined {
    const lower = word.toLowerCase();
    const isAllCapitals = word === word.toUpperCase();
    if (lower === word || (!isAllCapitals && word !== capitalised(lower))) return undefined;
    const ruled = this.byWord.get(capitalised(lower)) ?? this.byWord.get(lower);
    if (ruled?.correction === undefined) return ruled;
    const correction = isAllCapitals ? ruled.correction.toUpperCase() : capitalised(ruled.correction);
    return correction === word ? undefined : { ...ruled, correction };
  }
}
