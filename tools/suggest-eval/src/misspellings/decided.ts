// How `misspellings` obeys a lexicographer's decisions.
import type { Speller } from '@lexmill/speller';
import {
  recogniserOf,
  type Rereadable,
  type Sighting,
  sightingsOfGroups,
  type Survey,
  type SurveyOptions,
  type Verdict,
} from '@lexmill/survey';
import type { DecidedWords, Ruled } from '@lexmill/survey/decisions';

export interface KnownError {
  readonly count: number;
  readonly sighting?: Sighting;
}

/** The corpus's words that were ruled wrong though the dictionary has them, most frequent first. */
export async function knownErrors(
  decided: DecidedWords | undefined,
  speller: Speller,
  corpus: Rereadable,
  { evidence, counts }: Survey,
  options: SurveyOptions,
): Promise<Map<string, KnownError>> {
  const wrong = new Set(decided?.wrongWords().filter(recogniserOf(speller, evidence.rules)));
  const found: [string, number][] = [];
  if (wrong.size > 0) for (const entry of counts) if (wrong.has(entry[0])) found.push(entry);
  found.sort((a, b) => b[1] - a[1]);
  const groups = found.map(([word]) => [word]);
  const sightings = await sightingsOfGroups(corpus, groups, evidence, { ...options, examples: 1 });
  return new Map(found.map(([word, count], at) => [word, { count, sighting: sightings[at] }]));
}

/** Puts the known errors among the unknown words, by their counts. */
export function* withKnownErrors(
  ranked: Iterable<[word: string, count: number]>,
  errors: ReadonlyMap<string, KnownError>,
): Iterable<[word: string, count: number]> {
  const waiting = Array.from(errors, ([word, { count }]): [string, number] => [word, count]).reverse();
  for (const entry of ranked) {
    while ((waiting.at(-1)?.[1] ?? 0) > entry[1]) yield waiting.pop()!;
    yield entry;
  }
  yield* waiting.reverse();
}

/** A decided misspelling is certain, and so is its correction. No word that was ruled wrong is a correction. */
export function decidedVerdict(verdict: Verdict, decided: DecidedWords, ruled: Ruled | undefined): Verdict {
  const allowed = verdict.corrections.filter(({ word }) => !decided.isWrong(word));
  const isBestKept = allowed[0] === verdict.corrections[0];
  const weighed = { ...verdict, corrections: allowed, confidence: isBestKept ? verdict.confidence : 0 };
  if (!ruled) return weighed;
  const { correction: word, reason } = ruled;
  const chances = { misspelling: 1, name: 0, acronym: 0, 'missing word': 0, 'other spelling': 0, foreign: 0 };
  const certain: Verdict = { ...weighed, kind: 'misspelling', chances, reason, isCurrentSpelling: false };
  if (word === undefined) return certain;
  const found = allowed.find((other) => other.word === word) ?? { word, kind: 'decided', slip: 0, rarity: 0 };
  const corrections = [{ ...found, confidence: 1 }, ...allowed.filter((other) => other !== found)];
  return { ...certain, corrections, confidence: 1 };
}
