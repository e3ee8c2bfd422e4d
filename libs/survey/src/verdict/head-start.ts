// Verdicts that threads give while the main one is busy, before it is known which will be wanted.
import { budgetFor } from '../count-corpus.js';
import { unpackVerdicts } from './packed-verdicts.js';
import type { Tokens } from './setup.js';
import { type HeadStart, type JudgingOptions, MOST_KEPT } from './team.js';
import type { Verdict, Verdicts } from './verdict.js';
import { threadTeam } from './verdict-thread.js';

/** `tokens` come likeliest first. Nothing if no thread would pay, or if workers are to give the verdicts. */
export function startJudging(
  verdicts: Verdicts,
  tokens: Tokens,
  options: JudgingOptions,
): HeadStart | undefined {
  if (options.queue !== undefined) return undefined;
  const team = threadTeam(verdicts, tokens.length, budgetFor(options));
  if (!team) return undefined;
  const callBack = team.workAhead(tokens.slice(0, MOST_KEPT));
  const kept = new Map<string, Verdict>();
  return {
    team,
    kept,
    async collect() {
      for (const { odds, places, packed } of await callBack()) {
        // That spares this thread from estimating them.
        verdicts.odds = odds;
        unpackVerdicts(packed).forEach((verdict, at) => kept.set(tokens[places[at]][0], verdict));
      }
    },
  };
}
