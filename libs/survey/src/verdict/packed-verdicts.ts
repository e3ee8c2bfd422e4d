// Verdicts as a few large values, which are many times quicker to send than the objects.
import type { Correction } from '@lexmill/correct';
import { type Verdict, VERDICT_KINDS } from './verdict.js';

export interface PackedVerdicts {
  /** Each verdict's fields in turn. A label is given by its place, and a word by its length. */
  readonly numbers: Float64Array;
  /** Reasons and kinds of error, which come again and again. */
  readonly labels: readonly string[];
  /** The corrections' words, run together. */
  readonly words: string;
}

export function packVerdicts(verdicts: readonly Verdict[]): PackedVerdicts {
  const numbers: number[] = [];
  const labels = new Map<string, number>();
  const placeOf = (label: string): number => labels.get(label) ?? labels.set(label, labels.size).size - 1;
  let words = '';
  for (const {
    kind,
    chances,
    corrections,
    confidence,
    splitsCompound,
    isCurrentSpelling,
    reason,
  } of verdicts) {
    numbers.push(VERDICT_KINDS.indexOf(kind));
    numbers.push(chances.misspelling, chances.name, chances.acronym);
    numbers.push(chances['missing word'], chances['other spelling'], chances.foreign);
    numbers.push(corrections.length);
    for (const each of corrections) {
      numbers.push(each.word.length, each.confidence, placeOf(each.kind), each.slip, each.rarity);
      words += each.word;
    }
    numbers.push(confidence, Number(splitsCompound), Number(isCurrentSpelling), placeOf(reason));
  }
  return { numbers: new Float64Array(numbers), labels: [...labels.keys()], words };
}

export function unpackVerdicts({ numbers, labels, words }: PackedVerdicts): Verdict[] {
  let [at, wordsAt] = [0, 0];
  function corrections(): Correction[] {
    const list: Correction[] = [];
    for (let left = numbers[at++]; left > 0; left--) {
      list.push({
        word: words.slice(wordsAt, (wordsAt += numbers[at++])),
        confidence: numbers[at++],
        kind: labels[numbers[at++]],
        slip: numbers[at++],
        rarity: numbers[at++],
      });
    }
    return list;
  }
  const verdicts: Verdict[] = [];
  while (at < numbers.length) {
    verdicts.push({
      kind: VERDICT_KINDS[numbers[at++]],
      chances: {
        misspelling: numbers[at++],
        name: numbers[at++],
        acronym: numbers[at++],
        'missing word': numbers[at++],
        'other spelling': numbers[at++],
        foreign: numbers[at++],
      },
      corrections: corrections(),
      confidence: numbers[at++],
      splitsCompound: numbers[at++] === 1,
      isCurrentSpelling: numbers[at++] === 1,
      reason: labels[numbers[at++]],
    });
  }
  return verdicts;
}
