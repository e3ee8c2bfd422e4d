// Says in a few words why a verdict went as it did: by the clues that weighed most.
import type { Casing, Clues, Suspect } from './suspect.js';
import { weightOf, type Weights } from './weights.js';

const MOST_REASONS = 2;
const LEAST_WEIGHT = 0.25;

const FOR_ERROR: Readonly<Record<string, string>> = {
  'impossible-spelling': 'no word is spelt so',
  'slip-of-accent': 'only an accent differs',
  'slip-of-case': 'only the letter case differs',
  'slip-of-mark': 'only a mark differs',
  'slip-of-order': 'two letters are swapped',
  'slip-of-doubling': 'a doubled letter differs',
  'slip-cost': 'a likely slip',
  'modelled-slip-cost': 'a likely slip',
  'tripled-letter': 'a letter thrice in a row',
  'splits-off-function-word': 'runs into a common word',
  'correction-reads-better': 'its letters are unusual',
  'correction-occurs': 'the correction occurs too',
  'correction-is-frequent': 'the correction is frequent here',
  'repeated-habitual-slip': 'a common habit',
  'correction-has-relatives': 'forms of the correction occur',
  'correction-is-common': 'close to a common word',
  'correction-in-document': 'spelt rightly in the same document',
};

const FOR_RIGHT: Readonly<Record<string, string>> = {
  'no-correction': 'far from any word',
  'several-slips': 'several slips from any word',
  'slip-cost': 'an unlikely slip',
  'modelled-slip-cost': 'an unlikely slip',
  'correction-is-absent': 'the nearest word does not occur',
  'outnumbers-correction': 'too frequent beside the nearest word',
  count: 'spelt the same each time',
  repeated: 'spelt the same each time',
  'few-documents': 'repeated within a document',
  'takes-prefixes': 'takes prefixes',
  'takes-endings': 'takes endings',
  'beside-unknown': 'beside another unknown word',
  'beside-capital': 'beside a capitalised word',
  'after-title': 'follows a title or a name',
  'set-off': 'in quotation marks or brackets',
  joined: 'part of a longer expression',
  compound: 'a compound of known words',
  'compound-language': 'a compound of known words',
  'derived-by-prefix': 'a known word with a prefix',
  'derived-by-suffix': 'a known word with an ending',
  'name-letters': 'spelt like a name',
  transliterated: 'spelt like a foreign word',
  'strange-letters': 'unlike a native word',
  'foreign-particle': 'part of a foreign name or phrase',
  'listed-name': 'a well-known name',
  'english-word': 'English has it',
  'english-name': 'English has the name',
  acronym: 'written as an acronym',
};

const [ERROR_PHRASES, RIGHT_PHRASES] = [Object.entries(FOR_ERROR), Object.entries(FOR_RIGHT)];

/** These speak for an error by being low. The others speak only when they are above 0. */
const GRADED = ['slip-cost', 'modelled-slip-cost'];

export function reasonFor(
  isError: boolean,
  { sighting }: Suspect,
  clues: Clues,
  casing: Casing,
  weights: Weights,
): string {
  const phrases = (isError ? ERROR_PHRASES : RIGHT_PHRASES)
    .filter(([clue]) => clues[clue] > 0 || (clues[clue] < 0 && isError && GRADED.includes(clue)))
    .map(([clue, phrase]) => ({
      phrase,
      weight: clues[clue] * weightOf(weights.misspelling, clue, casing) * (isError ? 1 : -1),
    }))
    .filter(({ weight }) => weight >= LEAST_WEIGHT)
    .sort((a, b) => b.weight - a.weight)
    .map(({ phrase }) => phrase);
  if (!isError && casing === 'capital' && !clues.acronym)
    phrases.unshift(sighting?.inside ? 'a capital in mid-sentence' : 'capitalised');
  if (!isError && clues['capital-at-start'] && !clues['in-both-cases'] && casing === 'lower')
    phrases.push('never in lower case');
  const fallback = isError ? 'errors are common in this text' : 'too little speaks for a slip';
  return [...new Set(phrases)].slice(0, MOST_REASONS).join('; ') || fallback;
}
