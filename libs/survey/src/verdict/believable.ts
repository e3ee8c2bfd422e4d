// Which of the corrector's suggestions a corpus bears out.
import type { Correction } from '@lexmill/correct';
import type { Evidence } from '../evidence/evidence.js';
import { withFirst } from './hebrew-habits.js';
import { differenceOf } from './spelling-shapes.js';
import type { Setting } from './suspect.js';

/** An unknown word is a correction only for a spelling that is this many times rarer. */
const ESTABLISHED_RATIO = 8;

function wellEstablished(
  word: string,
  count: number,
  corrections: Correction[],
  evidence: Evidence,
): Correction[] {
  const isKnown = (meant: string): boolean =>
    !evidence.unknown.has(meant) &&
    !(meant.includes(' ') && meant.split(' ').some((part) => evidence.unknown.has(part)));
  if (corrections.every(({ word: meant }) => isKnown(meant))) return corrections;
  const knownCounts = corrections.map(({ word: meant }) =>
    evidence.unknown.has(meant) ? 0 : (evidence.counts.get(meant) ?? 0),
  );
  // An unknown word can itself be misspelt, unless a known one is commoner. One that differs at an edge is
  // another form of it.
  const least = Math.max(count * ESTABLISHED_RATIO, ...knownCounts);
  return corrections.filter(({ word: meant }) => {
    const established = evidence.unknown.get(meant);
    if (established === undefined) return isKnown(meant);
    const { before, after } = differenceOf(word, meant);
    return established >= least && before > 0 && after > 1;
  });
}

export function believable(
  word: string,
  count: number,
  corrections: Correction[],
  { evidence, formation }: Setting,
): Correction[] {
  return withFirst(formation.mendHabit(word), wellEstablished(word, count, corrections, evidence));
}
