// The condition of an affix rule, such as `[^aeiou]y`.

/** What one letter must be: among `letters`, or with `negated` not among them. A dot is "not among none". */
export interface LetterTest {
  readonly letters: string;
  readonly negated: boolean;
}

export function parseCondition(condition: string): LetterTest[] {
  if (condition === '.') return [];
  return Array.from(condition.matchAll(/\[(\^?)([^\]]*)\]?|[^]/gu), ([text, caret, letters]) => {
    if (letters !== undefined) return { letters, negated: caret === '^' };
    return text === '.' ? { letters: '', negated: true } : { letters: text, negated: false };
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
  for (const { letters, negated } of tests) {
    if (at < 0 || at >= length) return false;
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
