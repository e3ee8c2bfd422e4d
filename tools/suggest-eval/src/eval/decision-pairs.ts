// The pairs in triage-rejected.tsv, where a lexicographer's decisions are recorded. It is read by the names of
// its columns, so that a later version may add others.
import type { Row } from '@lexmill/io/tables';
import { type Pair, pairOf } from './pair.js';

const TITLE = /^# lexmill triage rejections/;
const COLUMNS = ['lemma', 'decision', 'correction'];

const cellsOf = (line: string): string[] => line.split('\t').map((cell) => cell.trim());
const isHeader = (cells: readonly string[]): boolean => COLUMNS.every((name) => cells.includes(name));

export function isDecisionFile(lines: readonly string[]): boolean {
  return lines.slice(0, 3).some((line) => TITLE.test(line) || isHeader(cellsOf(line)));
}

/** Words that were only ignored, and misspellings that were given no correction, are no pairs. */
export function decisionPairs(lines: readonly string[], file: string): Pair[] {
  const rows = lines.map((text, at): Row => ({ cells: cellsOf(text), line: at + 1 }));
  const header = rows.find(({ cells }) => isHeader(cells))?.cells ?? COLUMNS;
  return rows.flatMap(({ cells, line }) => {
    const [lemma, decision, correction] = COLUMNS.map((name) => cells[header.indexOf(name)] ?? '');
    const isPair = !lemma.startsWith('#') && decision.toLowerCase() === 'misspelling' && correction !== '';
    return isPair ? pairOf(lemma, [correction], 1, { file, line }) : [];
  });
}
