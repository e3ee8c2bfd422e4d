// The way a word was typed, apart from its spelling: letter case, the shape of its apostrophe, vowel points.

export interface TypedWord {
  /** As the dictionary would write it, but for letter case. */
  readonly plain: string;
  /** Gives a correction the case of the typed word. */
  recase(word: string): string;
  /** Gives a correction the marks of the typed word. */
  remark(word: string): string;
}

const TYPESET_MARKS = new Map([
  ['’', "'"],
  ['׳', "'"],
  ['״', '"'],
]);
const UNUSUAL = /[^ -~א-ת]/;
const NOTHING_TO_RESTORE = /^[a-zא-ת'"-]*$/;

const asItIs = (word: string): string => word;

export function capitalise(word: string): string {
  const [first = ''] = word;
  return first.toUpperCase() + word.slice(first.length);
}

/** `alphabet` is the dictionary's: a mark that it uses stays as it is. */
export function typedWord(word: string, alphabet: string): TypedWord {
  if (NOTHING_TO_RESTORE.test(word)) return { plain: word, recase: asItIs, remark: asItIs };
  let plain = word;
  const restored: [string, string][] = [];
  if (UNUSUAL.test(word)) {
    plain = word
      .normalize('NFC')
      .replace(/[\u0591-\u05c7\p{Cf}]/gu, (mark) => (alphabet.includes(mark) || mark === '־' ? mark : ''));
    for (const [typeset, ascii] of TYPESET_MARKS) {
      if (!plain.includes(typeset) || !alphabet.includes(ascii)) continue;
      plain = plain.replaceAll(typeset, ascii);
      restored.push([ascii, typeset]);
    }
  }
  const hasCapitals = plain !== plain.toLowerCase();
  const isAllCapitals = hasCapitals && plain.length > 1 && plain === plain.toUpperCase();
  // tHE is a slip of the caps lock key, and means The.
  const isCapitalised = hasCapitals && /^\p{Lu}|^\p{Ll}\p{Lu}{2,}$/u.test(plain);
  return {
    plain,
    recase: (spelt) => (isAllCapitals ? spelt.toUpperCase() : isCapitalised ? capitalise(spelt) : spelt),
    remark: (spelt) => restored.reduce((text, [ascii, typeset]) => text.replaceAll(ascii, typeset), spelt),
  };
}
