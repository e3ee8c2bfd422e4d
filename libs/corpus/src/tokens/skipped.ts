import { grouped } from '@lexmill/io/internal';
import { SKIP_REASONS, type SkippedTokens, type SkipReason } from './token.js';

const DESCRIPTIONS: Readonly<Record<SkipReason, string>> = {
  address: 'web and mail addresses',
  identifier: 'paths, hashes, handles and identifiers',
  digits: 'numbers and codes',
  script: 'in another script',
  ending: 'endings after a sign, bracket or quotation',
};

export function noneSkipped(): SkippedTokens {
  return { address: 0, identifier: 0, digits: 0, script: 0, ending: 0 };
}

/** `more` may come from a file, and so be absent or odd. */
export function addSkipped(sum: SkippedTokens, more?: Partial<SkippedTokens>): void {
  for (const reason of SKIP_REASONS) if (Number.isFinite(more?.[reason])) sum[reason] += more![reason]!;
}

/** A line for a summary, or none if every token was checked. */
export function skippedSummary(skipped: SkippedTokens = noneSkipped()): string[] {
  const reasons = SKIP_REASONS.filter((reason) => skipped[reason] > 0).sort(
    (a, b) => skipped[b] - skipped[a],
  );
  const total = reasons.reduce((sum, reason) => sum + skipped[reason], 0);
  const parts = reasons.map((reason) => `${DESCRIPTIONS[reason]} ${grouped(skipped[reason])}`);
  return total > 0 ? [`Skipped ${grouped(total)} token${total === 1 ? '' : 's'}: ${parts.join('; ')}.`] : [];
}
