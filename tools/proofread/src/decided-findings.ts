// Makes any checker's findings obey a lexicographer's decisions.
import type { Token } from '@lexmill/corpus';
import type { DecidedWords, Ruled } from '@lexmill/survey/decisions';
import type { Finding } from './finding.js';
import type { PersonalWords } from './personal-words.js';

export interface Obeying {
  readonly decided: DecidedWords;
  /** A writer's own word stands, whatever was decided. */
  readonly personal?: PersonalWords;
  /** How many corrections to offer. */
  readonly limit: number;
}

/** Other corrections are still offered after the decided one, but for those that were ruled wrong. */
function decidedSuggestions(
  decided: DecidedWords,
  ruled: Ruled | undefined,
  others: readonly string[],
): string[] {
  const allowed = others.filter((word) => !decided.isWrong(word));
  return [...new Set([...(ruled?.correction ? [ruled.correction] : []), ...allowed])];
}

function misspelt(
  text: string,
  { start, end }: Token,
  ruled: Ruled,
  found: Finding | undefined,
  { decided, limit }: Obeying,
): Finding {
  const typed = text.slice(start, end);
  return {
    start,
    end,
    text: typed,
    rule: 'spelling',
    kind: 'spelling',
    message: ruled.reason.replace(/^./, (first) => first.toUpperCase()),
    verdict: 'misspelling',
    probability: 1,
    get suggestions() {
      return decidedSuggestions(decided, ruled, found?.suggestions ?? []).slice(0, limit);
    },
    // A correction would drop vowel points, or a dot that ends the sentence too.
    sure: ruled.correction !== undefined && !/[\u05b0-\u05bc]|\.$/.test(typed),
  };
}

function withoutWrongSuggestions(finding: Finding, decided: DecidedWords): Finding {
  const suggestions = (): string[] => decidedSuggestions(decided, undefined, finding.suggestions);
  return Object.create(finding, {
    suggestions: { get: suggestions },
    sure: { get: () => finding.sure && suggestions()[0] === finding.suggestions[0] },
  });
}

/** `findings` and `tokens` are those of `text`, in order. */
export function obeying(
  text: string,
  tokens: readonly Token[],
  findings: readonly Finding[],
  how: Obeying,
): Finding[] {
  const { decided, personal } = how;
  const result = new Set(findings);
  let next = 0;
  for (const token of tokens) {
    while (findings[next]?.end <= token.start) next++;
    const found = findings[next]?.start < token.end ? findings[next] : undefined;
    if (found && (found.start !== token.start || found.end !== token.end)) continue;
    const isUnknown = found?.kind === 'spelling' && found.rule !== 'caution';
    const ruled = decided.of(token.word, !isUnknown);
    if (!ruled) {
      if (isUnknown && result.delete(found)) result.add(withoutWrongSuggestions(found, decided));
    } else if (ruled.isRight) {
      if (found?.kind === 'spelling' && !personal?.forbids(token.word)) result.delete(found);
    } else if (!personal?.has(token.word)) {
      if (found) result.delete(found);
      result.add(misspelt(text, token, ruled, found, how));
    }
  }
  return [...result].sort((a, b) => a.start - b.start);
}
