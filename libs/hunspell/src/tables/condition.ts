// The condition of an affix rule, such as `[^aeiou]y`.

/** What one letter must be: among `letters`, or with `negated` not among them. A dot is "not among none". */
export interface LetterTest {
  readonly letters: string;
  readonly negated: boolean;
  /** Written as the bare letter, not in brackets. */
  readonly isLiteral?: boolean;
}

export function parseCondition(condition: string): LetterTest[] {
  if (condition === '.') return [];
  return Array.from(condition.matchAll(/\[(\^?)([^\]]*)\]?|[^]/gu), ([text, caret, letters]) => {
    if (letters !== undefined) return { letters, negated: caret === '^' };
    return text === '.' ? { letters: '', negated: true } : { letters: text, negated: false, isLiteral: true };
  });
}

const isSurrogate = (code: number): boolean => (code & 0xf800) === 0xd800;

/**
 * Whether the letters of `codes[0…length]` pass the tests, which are in the order they are met: from the
 * start when `step` is 1, from the end when it is -1.
 */
export function holds(
  tests: readonly LetterTest[],
  codes: Uint16Array,
  length: number,
  step: number,
): boolean {
  let at = step > 0 ? 0 : length - 1;
  for (let test = 0; test < tests.length; test++) {
    const { letters, negated } = tests[test];
    // For a prefix, Hunspell lets the word `c` pass `c[^h]`.
    if (at === length) return negated && test === tests.length - 1 && !!tests[test - 1]?.isLiteral;
    if (at < 0) return false;
    const code = codes[at];
    let isAmong = false;
    if (isSurrogate(code)) {
      at += step;
      isAmong = letters.includes(String.fromCharCode(Math.min(code, codes[at]), Math.max(code, codes[at])));
    } else
      for (let index = 0; index < letters.length && !isAmong; index++)
        isAmong = letters.charCodeAt(index) === code;
    if (isAmong === negated) return false;
    at += step;
  }
  return true;
}
