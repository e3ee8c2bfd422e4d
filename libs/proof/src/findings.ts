// Objections and misspellings become findings, with their place in the text and their message.
import type { Objection } from './checker.js';
import type { Finding } from './language.js';
import type { Sentence } from './sentences.js';

/** The message in the language asked for, or else in the first that there is. */
export function chooseMessage(messages: Readonly<Record<string, string>>, language = ''): string | undefined {
  return Object.hasOwn(messages, language) ? messages[language] : Object.values(messages)[0];
}

export function spellingFinding(
  { text, starts, ends }: Sentence,
  token: number,
  message = 'Not in the dictionary',
  suggest: () => string[],
): Finding {
  const [start, end] = [starts[token], ends[token]];
  return {
    start,
    end,
    text: text.slice(start, end),
    rule: 'spelling',
    kind: 'spelling',
    message,
    get suggestions() {
      return suggest();
    },
    sure: false,
  };
}

/** A word that the lexicon lacks; or a common word with a capital, which may be a name or open a title. */
function isDoubtful({ words, live }: Sentence, token: number): boolean {
  const word = words[token];
  if (word.kind !== 'listed') return word.isWord;
  if (token === 1 || !word.isCapitalised || word.isUpperCase) return false;
  return word.readingsIn(live[token]).some(({ radical }) => radical === radical.toLowerCase());
}

export function ruleFinding(objection: Objection, sentence: Sentence, language?: string): Finding {
  const { rule, bounds, first, last, suggestions } = objection;
  const { text: whole, words, starts, ends } = sentence;
  const [start, end] = [starts[first], ends[last]];
  const text = whole.slice(start, end);
  const fill = (name: string): string | undefined => {
    if (name === 'text') return text;
    if (name === 'fix') return suggestions[0];
    const element = Number(name);
    if (!(element >= 1 && element < bounds.length)) return undefined;
    return whole.slice(starts[bounds[element - 1]], ends[bounds[element] - 1] ?? 0);
  };
  const { name, messages, force, isStyle } = rule.source;
  const template =
    chooseMessage(messages, language) ?? (suggestions.length > 0 ? '{text} → {fix}' : '{text}');
  const message = template.replace(
    /\{(\w+)\}/g,
    (mark, key: string) => fill(key)?.replace(/\s+/g, ' ') ?? mark,
  );
  const isInDoubt = words.some((_, token) => token >= first && token <= last && isDoubtful(sentence, token));
  const restsOnChoice = sentence.chosen?.some((token) => token >= bounds[0] && token < bounds.at(-1)!);
  const sure = force === 'sure' && suggestions.length === 1 && !isInDoubt && !restsOnChoice;
  const finding = { start, end, text, rule: name, kind: rule.kind, message, suggestions, sure };
  return isStyle ? { ...finding, style: true } : finding;
}

/** The text with the first suggestion of each finding in place. */
export function applyFindings(text: string, findings: readonly Finding[]): string {
  return findings.reduceRight(
    (rest, { start, end, text: old, suggestions }) =>
      rest.slice(0, start) + (suggestions[0] ?? old) + rest.slice(end),
    text,
  );
}
