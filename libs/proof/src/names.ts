// A name may look like a word of the language, or like a misspelling of one.
import type { Objection } from './checker.js';
import type { NameJudge } from './language.js';
import type { Sentence } from './sentences.js';
import type { Word } from './vocabulary.js';

export interface PossibleName {
  readonly token: number;
  readonly word: string;
  /** Otherwise it is a foreign name whatever the verdict. */
  readonly needsVerdict: boolean;
}

export interface NameTests {
  isMisspelt(sentence: Sentence, token: number): boolean;
  /** What the rules' class `FOREIGN_NAME` says of a word that the dictionary has, given the verdict. */
  isForeignName(word: Word, isLikelyName: boolean): boolean;
}

/** The capitalised tokens on which a finding rests, and which may be foreign names. */
export function possibleNames(
  sentence: Sentence,
  objections: readonly Objection[],
  tests: NameTests,
): PossibleName[] {
  const { words } = sentence;
  const found: PossibleName[] = [];
  for (let token = 1; token < words.length - 1; token++) {
    const word = words[token];
    if (!word.isCapitalised || !word.isWord) continue;
    if (tests.isMisspelt(sentence, token)) found.push({ token, word: word.text, needsVerdict: true });
    // Where any word would have a capital, one that the dictionary has is taken at face value.
    if (word.kind === 'unknown' || token === 1 || word.isUpperCase) continue;
    const resting = objections.filter(({ bounds }) => token >= bounds[0] && token < bounds.at(-1)!);
    if (resting.length === 0) continue;
    const isPlainlyOne = tests.isForeignName(word, false);
    const wouldChange = resting.some(({ first, last }) => token >= first && token <= last);
    if (isPlainlyOne || (wouldChange && tests.isForeignName(word, true)))
      found.push({ token, word: word.text, needsVerdict: !isPlainlyOne });
  }
  return found;
}

/** The judge reads only the sentences in question, since reading all of a text again would cost a tenth more. */
export function judgeNames(
  sentences: readonly { sentence: Sentence; names: readonly PossibleName[] }[],
  judge: NameJudge | undefined,
): (name: PossibleName) => boolean {
  const asked = new Set<string>();
  const lines: string[] = [];
  for (const { sentence, names } of sentences) {
    const doubtful = names.filter(({ needsVerdict }) => needsVerdict);
    for (const { word } of doubtful) asked.add(word);
    if (doubtful.length > 0) lines.push(sentence.text.slice(sentence.starts[0], sentence.ends.at(-1)));
  }
  const isLikelyName = asked.size > 0 ? judge?.judge(lines.join('\n'), asked) : undefined;
  return ({ word, needsVerdict }) => !needsVerdict || (isLikelyName?.(word) ?? false);
}
