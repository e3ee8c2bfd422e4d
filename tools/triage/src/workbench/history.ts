// The decisions that stand, as the page lists them.
import type { Decision } from '@lexmill/survey/decisions';
import { keyOf } from '../decisions/decision-files.js';
import { HISTORY_LINES, type Page, type Signed } from './protocol.js';

/** `parts` are the lines of one decision. */
export function signed(parts: readonly Decision[]): Signed {
  const [{ verdict, author, date, note }] = parts;
  const said = parts.map(({ text, forms }) => {
    if (verdict === 'accept' || verdict === 'remove') return text;
    return verdict === 'misspelling' && text
      ? [`${forms[0]} > ${text}`, ...forms.slice(1)].join(', ')
      : forms.join(', ');
  });
  return { key: keyOf(parts[0]), verdict, what: said.join(', '), author, date, note };
}

export function byDecision(lines: readonly Decision[]): Decision[][] {
  const byKey = new Map<string, Decision[]>();
  for (const line of lines)
    (byKey.get(keyOf(line)) ?? byKey.set(keyOf(line), []).get(keyOf(line))!).push(line);
  return [...byKey.values()];
}

/** The latest first. `search` is looked for in the words, the author, the date and the note. */
export function historyPage(standing: readonly Decision[], search: string, from: number): Page<Signed> {
  const wanted = search.trim().toLowerCase();
  const matches = ({ verdict, text, forms, author, date, note }: Decision): boolean =>
    [verdict, text, ...forms, author, date, note].join(' ').toLowerCase().includes(wanted);
  const found = byDecision(standing)
    .filter((parts) => wanted === '' || parts.some(matches))
    .reverse();
  return { lines: found.slice(from, from + HISTORY_LINES).map(signed), from, size: found.length };
}
