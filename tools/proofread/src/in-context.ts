// What the words around a word say of it: which correction fits, and whether a right word is out of place.
import { type Token, tokenize, type TokenRules } from '@lexmill/corpus';
import { type Context, type ContextCorrector, neighboursIn, TextAtHand } from '@lexmill/correct';
import type { Finding } from './finding.js';

const REAL_WORD = 'real-word';

/** Reads the text only when a correction is first asked for, which an editor may never do. */
export function textAtHand(text: string, rules: TokenRules): () => TextAtHand {
  let own: TextAtHand | undefined;
  return () => {
    if (own) return own;
    own = new TextAtHand((stretch) => tokenize(stretch, rules));
    own.add(text);
    return own;
  };
}

/** Gives the context of each token. */
export function contextsIn(
  text: string,
  tokens: readonly Token[],
  rules: TokenRules,
): (index: number) => Context {
  const ownText = textAtHand(text, rules);
  return (index) => ({ ...neighboursIn(text, tokens, index), text: ownText() });
}

/** For a token that the dictionary accepts. It is only ever a doubt, which `--fix` leaves to the writer. */
export function realWordFinding(
  corrector: ContextCorrector,
  text: string,
  tokens: readonly Token[],
  index: number,
  limit: number,
): Finding | undefined {
  const { word, start, end } = tokens[index];
  const likelier = corrector
    .correctRealWord(word, neighboursIn(text, tokens, index))
    .map((each) => each.word);
  if (likelier.length === 0) return undefined;
  return {
    start,
    end,
    text: text.slice(start, end),
    rule: REAL_WORD,
    kind: REAL_WORD,
    message: 'A word, but another is likelier here',
    suggestions: likelier.slice(0, limit),
    sure: false,
  };
}

/** A grammar checker's findings, with a model's corrections for its misspellings and with the model's doubts. */
export function withModelFindings(findings: readonly Finding[], byModel: readonly Finding[]): Finding[] {
  const atStart = new Map(byModel.map((finding) => [finding.start, finding]));
  const reranked = findings.map((finding) => {
    const other = atStart.get(finding.start);
    const isSame = finding.message === other?.message && finding.end === other.end;
    return isSame ? other : finding;
  });
  const doubts = byModel.filter(
    ({ rule, start, end }) =>
      rule === REAL_WORD && !findings.some((other) => other.start < end && start < other.end),
  );
  return [...reranked, ...doubts].sort((a, b) => a.start - b.start);
}
