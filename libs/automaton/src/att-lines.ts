// The syntax of AT&T text. att.ts gives it meaning.
import { InputError } from '@lexmill/io';

/** All the sections of a file as one graph. State 0 is new, and leads to the start of each section. */
export interface AttGraph {
  readonly stateCount: number;
  /** Symbol 0 is the empty one. The others stand as the file wrote them. */
  readonly symbols: string[];
  readonly arcs: Record<'source' | 'target' | 'input' | 'output' | 'weight', number[]>;
  readonly finalWeights: Map<number, number>;
  /** lt-print ends every arc with a tab. */
  readonly fromLttoolbox: boolean;
}

const STATE = /^\d{1,15}$/;
const WEIGHT = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
const SHAPE =
  'a line of AT&T text is "source target input output [weight]" or "state [weight]", with tabs between';
const BINARY_FORMATS: [RegExp, string][] = [
  [/^HFST/, 'hfst-fst2txt'],
  [/^LTTB/, 'lt-print'],
  [/^##foma-net/, `foma's "write att"`],
];

const quoted = (text: string): string => JSON.stringify(text.length > 30 ? `${text.slice(0, 30)}…` : text);

function withoutPadding(column: string): string {
  let [start, end] = [0, column.length];
  while (column[start] === ' ') start++;
  while (end > start && column[end - 1] === ' ') end--;
  return start < end ? column.slice(start, end) : column.slice(0, 1);
}

/** A space is a symbol when tabs separate the columns, so only empty columns at the end are dropped. */
function columnsOf(line: string): string[] {
  if (!line.includes('\t')) return line.trim().split(/ +/);
  const columns = line.split('\t').map(withoutPadding);
  const isPadding = (at: number): boolean => !columns[at] || (at !== 2 && at !== 3 && !columns[at].trim());
  while (columns.length > 1 && isPadding(columns.length - 1)) columns.pop();
  return columns;
}

export function parseAttLines(text: string, file?: string): AttGraph {
  for (const [mark, printer] of BINARY_FORMATS) {
    if (mark.test(text)) throw new InputError(`is a compiled transducer; print it with ${printer}`, { file });
  }
  const symbols = new Map([['', 0]]);
  const arcs: AttGraph['arcs'] = { source: [], target: [], input: [], output: [], weight: [] };
  const finalWeights = new Map<number, number>();
  const states = new Map<number, number>();
  let stateCount = 1;
  let fromLttoolbox = false;
  let line = 0;

  function addArc(source: number, target: number, input: number, output: number, weight: number): void {
    arcs.source.push(source);
    arcs.target.push(target);
    arcs.input.push(input);
    arcs.output.push(output);
    arcs.weight.push(weight);
  }
  function stateOf(column: string): number {
    if (!STATE.test(column)) {
      throw new InputError(`${quoted(column)} is not a state number; ${SHAPE}`, { file, line });
    }
    let state = states.get(Number(column));
    if (state === undefined) states.set(Number(column), (state = stateCount++));
    return state;
  }
  function symbolOf(column: string): number {
    if (!column) throw new InputError('a symbol is missing; write the empty one as @0@', { file, line });
    if (!symbols.has(column)) symbols.set(column, symbols.size);
    return symbols.get(column)!;
  }
  function weightOf(column = '0'): number {
    if (/^inf(inity)?$/i.test(column)) return Infinity;
    if (WEIGHT.test(column)) return Number(column.replace(',', '.'));
    throw new InputError(`${quoted(column)} is not a weight; ${SHAPE}`, { file, line });
  }
  function endSection(): void {
    if (states.size > 0) addArc(0, states.get(0) ?? states.values().next().value!, 0, 0, 0);
    states.clear();
  }

  for (const content of text.split(/\r\n?|\n/)) {
    line++;
    const trimmed = content.trim();
    if (trimmed === '' || trimmed.startsWith('#')) continue;
    if (/^--+$/.test(trimmed)) {
      endSection();
      continue;
    }
    const columns = columnsOf(content);
    const source = stateOf(columns[0]);
    if (columns.length <= 2) {
      const weight = Math.min(weightOf(columns[1]), finalWeights.get(source) ?? Infinity);
      finalWeights.set(source, weight);
    } else if (columns.length <= 5) {
      const [, target, input, output = input, weight] = columns;
      addArc(source, stateOf(target), symbolOf(input), symbolOf(output), weightOf(weight));
      fromLttoolbox ||= content.endsWith('\t');
    } else throw new InputError(`has ${columns.length} columns; ${SHAPE}`, { file, line });
  }
  endSection();
  if (finalWeights.size === 0) {
    throw new InputError('has no final state, so it accepts no word; it may be empty or cut short', { file });
  }
  return { stateCount, symbols: [...symbols.keys()], arcs, finalWeights, fromLttoolbox };
}
