// The weights file. It has a table for each question, with a row for each clue and a column for each casing.
import text from '@lexmill/datasets/verdict/weights.txt';
import { CLUE_NAMES, type Clues } from './clue-names.js';
import { type Casing, CASINGS } from './suspect.js';

/** Is it a misspelling? If so, is the first correction the one? If not, is it a name? */
export const QUESTIONS = ['misspelling', 'correction', 'name'] as const;
export type Question = (typeof QUESTIONS)[number];

export type Weights = Record<Question, ReadonlyMap<string, readonly number[]>>;

const VERSION = 'version 1';

export function parseWeights(source: string): Weights {
  const [version, ...lines] = source.split('\n').filter((line) => /^[^;\s]/.test(line));
  if (version !== VERSION) throw new Error(`The verdict's weights are not ${VERSION}.`);
  const weights = { misspelling: new Map(), correction: new Map(), name: new Map() };
  let table = weights.misspelling;
  for (const line of lines) {
    const [name, ...cells] = line.trim().split(/\s+/);
    if (name.startsWith('[')) table = weights[name.slice(1, -1) as Question];
    else table.set(name, cells.map(Number));
  }
  return weights;
}

export function formatWeights(weights: Weights): string {
  const row = (name: string, cells: readonly string[]): string =>
    name.padEnd(26) + cells.map((cell) => cell.padStart(9)).join('');
  const tables = QUESTIONS.map((question) =>
    [
      row(`[${question}]`, CASINGS),
      ...Array.from(weights[question], ([clue, cells]) =>
        row(
          clue,
          cells.map((cell) => (Math.round(cell * 100) / 100).toFixed(2)),
        ),
      ),
    ].join('\n'),
  );
  return `${[VERSION, ...tables].join('\n\n')}\n`;
}

export const builtInWeights = (): Weights => parseWeights(text);

const columns = new WeakMap<Weights[Question], Record<Casing, Float64Array>>();

/** What each clue adds to the log odds of a question's answer, at its `Clue`. */
export function columnOf(table: Weights[Question], casing: Casing): Float64Array {
  if (!columns.has(table)) {
    const column = (at: number): Float64Array =>
      Float64Array.from(CLUE_NAMES, (name) => table.get(name)?.[at] ?? 0);
    const entries = CASINGS.map((each, at) => [each, column(at)]);
    columns.set(table, Object.fromEntries(entries) as Record<Casing, Float64Array>);
  }
  return columns.get(table)![casing];
}

export function logOdds(table: Weights[Question], clues: Clues, casing: Casing): number {
  const weights = columnOf(table, casing);
  let sum = 0;
  for (let clue = 0; clue < weights.length; clue++) sum += clues[clue] * weights[clue];
  return sum;
}

export const chanceOf = (odds: number): number => 1 / (1 + Math.exp(-odds));
