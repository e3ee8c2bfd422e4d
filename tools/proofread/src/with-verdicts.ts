// Gives each unknown word of a text the verdict that `misspellings` would give it. That, and nothing else, decides
// what `--fix` may change.
import type { Context, Correction, Corrector } from '@lexmill/correct';
import {
  evidenceOfText,
  openVerdicts,
  SURE,
  type Verdict,
  type VerdictOptions,
  type VerdictsOn,
} from '@lexmill/survey';
import type { Finder, Finding } from './finding.js';
import { textAtHand } from './in-context.js';
import type { SpellingChecker, SpellingOptions } from './spelling.js';
import { UnknownTokens } from './unknown-tokens.js';

/** Another program does not price its corrections, so each is taken for an ordinary slip, in nats. */
const USUAL_SLIP = 8;

const capitalsOf = (word: string): string => {
  const letters = word.replace(/\P{Cased}/gu, '');
  return letters === letters.toLowerCase()
    ? 'none'
    : letters.length > 1 && letters === letters.toUpperCase()
      ? 'all'
      : /^\p{Lu}/u.test(letters)
        ? 'first'
        : 'inner';
};

function judged(finding: Finding, verdict: Verdict, leastConfidence: number): Finding {
  const { start, end, text, rule, kind } = finding;
  const { isCurrentSpelling, reason } = verdict;
  return {
    start,
    end,
    text,
    rule,
    kind,
    verdict: verdict.kind,
    probability: Math.round(verdict.chances.misspelling * 1000) / 1000,
    message: isCurrentSpelling ? `A ${reason}` : finding.message,
    get suggestions() {
      return isCurrentSpelling ? [] : finding.suggestions;
    },
    get sure() {
      const [first] = this.suggestions;
      if (first === undefined || verdict.splitsCompound || capitalsOf(first) !== capitalsOf(text))
        return false;
      // The checker searches further and sees the neighbours. Where it prefers another word, neither is sure.
      const isAgreed = first.replace(/\.$/, '') === verdict.corrections[0]?.word.replace(/\.$/, '');
      return (isAgreed ? verdict.confidence : 0) >= leastConfidence && finding.sure;
    },
  };
}

/** Gives a function that makes a finder. With `isOneFile`, it keeps corrections from one text to the next. */
export function findersWithVerdicts(
  checker: SpellingChecker,
  options: SpellingOptions & VerdictOptions & { readonly minConfidence?: number },
): (isOneFile?: boolean) => Finder {
  const { dictionary, rules } = checker;
  let opened: Promise<VerdictsOn> | undefined;
  const ofProgram = (word: string): Correction[] =>
    checker.correct(word).map(({ word, confidence }, rank) => ({
      word,
      confidence: confidence / (rank + 1) ** 2,
      kind: '',
      slip: USUAL_SLIP,
      rarity: 0,
    }));

  return (isOneFile = false) => {
    const quick = checker.ignoresKnownWords && !isOneFile ? UnknownTokens.for(dictionary, rules) : undefined;
    if (quick) return async (text) => checker.findAmong(text, await quick.in(text));
    let earlier = new Map<string, Correction[]>();
    function remembering(usual: () => Corrector, contextOf?: () => Context): Pick<Corrector, 'correct'> {
      const known = earlier;
      const kept = (earlier = new Map<string, Correction[]>());
      let corrector: Corrector | undefined;
      return {
        correct(word, limit) {
          const corrections = known.get(word) ?? (corrector ??= usual()).correct(word, limit, contextOf?.());
          if (isOneFile) kept.set(word, corrections);
          return corrections;
        },
      };
    }

    return async (text, onShare) => {
      const tokens = checker.tokens(text);
      const findings = await checker.find(text, tokens);
      // What a lexicographer decided has its verdict already.
      const starts = new Set(
        findings.filter(({ rule, verdict }) => rule === 'spelling' && !verdict).map(({ start }) => start),
      );
      if (options.suggestions === 0 || (starts.size === 0 && !options.other)) return findings;
      const wordAt = new Map(
        tokens.filter(({ start }) => starts.has(start)).map(({ start, word }) => [start, word]),
      );
      const unknown = new Set(wordAt.values());
      const evidence = evidenceOfText(text, dictionary, {
        rules,
        tokens,
        isUnknown: (word) => unknown.has(word),
      });
      const verdictsOn = await (opened ??= openVerdicts(dictionary, options));
      // A model may settle which word was meant, and `--fix` needs the verdict to agree with the checker on that.
      const ownText = textAtHand(text, rules);
      const contextOf = options.model === undefined ? undefined : () => ({ text: ownText() });
      const verdicts = verdictsOn(evidence, {
        corrector: dictionary.speller
          ? (usual) => remembering(usual, contextOf)
          : () => ({ correct: ofProgram }),
      });
      const verdictOf = new Map(
        Array.from(unknown, (word, at) => {
          onShare?.(at / unknown.size);
          return [word, verdicts.of(word)];
        }),
      );
      return findings.map((finding) => {
        const word = wordAt.get(finding.start);
        return word === undefined
          ? finding
          : judged(finding, verdictOf.get(word)!, options.minConfidence ?? SURE);
      });
    };
  };
}
