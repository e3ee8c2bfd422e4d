// AT&T text, as foma, HFST and lt-print write it, to a transducer that reads words.
import { type AttGraph, parseAttLines } from './att-lines.js';
import { type FlagDiacritic, parseFlag } from './flag-diacritics.js';
import { ANY_CHARACTER, EPSILON, flagLabel, isTag, Transducer } from './transducer.js';

export interface AttOptions {
  readonly onWarning?: (message: string) => void;
  /** For error messages. */
  readonly file?: string;
  /** The column that holds the words. Default: the one without tags. */
  readonly side?: 'input' | 'output';
}

const SPELLED_OUT = new Map([
  ['@0@', ''],
  ['@_EPSILON_SYMBOL_@', ''],
  ['<eps>', ''],
  ['<epsilon>', ''],
  ['@_SPACE_@', ' '],
  ['@_TAB_@', '\t'],
  ['@_COLON_@', ':'],
]);
const WILDCARDS = ['@_IDENTITY_SYMBOL_@', '@_UNKNOWN_SYMBOL_@', '<ANY_CHAR>'];
/** lttoolbox's mark of a form that is no word by itself. */
const BOUND_FORM = '<compound-only-L>';

const hasGreek = (symbols: readonly string[]): boolean => symbols.some((symbol) => /^[α-δζ-ω]$/.test(symbol));

function greekShare({ symbols, arcs }: AttGraph): number {
  const isGreek = symbols.map((symbol) => hasGreek([symbol]));
  return arcs.input.filter((symbol) => isGreek[symbol]).length / arcs.input.length;
}

/** lt-print writes the empty symbol as ε, which elsewhere may be a Greek letter. */
function epsilonIsEmpty({ symbols, fromLttoolbox }: AttGraph): boolean {
  if (symbols.some((symbol) => SPELLED_OUT.get(symbol) === '')) return false;
  return fromLttoolbox || !hasGreek(symbols);
}

/**
 * In lt-print's Greek, ε is both. An arc that has it on both sides is taken for the letter, unless it only
 * leads to a last state, as the empty arcs do with which lttoolbox joins its final states.
 */
function withLetterEpsilon({ symbols, arcs }: AttGraph): number {
  const [empty, letter] = [symbols.indexOf('ε'), symbols.push('ε') - 1];
  const sources = new Set(arcs.source);
  arcs.target.forEach((target, arc) => {
    if (arcs.input[arc] === empty && arcs.output[arc] === empty && sources.has(target))
      arcs.input[arc] = arcs.output[arc] = letter;
  });
  return letter;
}

/** Tags that were never declared as symbols still show by the mark that opens them. */
function surfaceSide(graph: AttGraph, texts: readonly string[]): 'input' | 'output' {
  const tagged = texts.map((text) => (isTag(text) ? 1 : /^[+<[]$/.test(text) ? 0.1 : 0));
  const tags = (side: readonly number[]): number => side.reduce((sum, symbol) => sum + tagged[symbol], 0);
  const surplus = tags(graph.arcs.input) - tags(graph.arcs.output);
  if (surplus !== 0) return surplus > 0 ? 'output' : 'input';
  return graph.fromLttoolbox ? 'input' : 'output';
}

/** Reads a finite-state morphology. All its sections together are the language. */
export function readAtt(text: string, { file, side, onWarning }: AttOptions = {}): Transducer {
  const graph = parseAttLines(text, file);
  const empty = epsilonIsEmpty(graph) ? 'ε' : '';
  // A few Greek letters, as in "α-particle", do not make a description Greek.
  const isGreek = empty !== '' && graph.symbols.includes(empty) && greekShare(graph) > 0.1;
  if (isGreek)
    onWarning?.(
      `${file ?? 'AT&T text'}: ε is both a letter and the empty symbol, so some words may be wrong; print it with lt-print -H`,
    );
  const letter = isGreek ? withLetterEpsilon(graph) : -1;
  const flags: FlagDiacritic[] = [];
  const flagOf = graph.symbols.map((symbol) => {
    const flag = parseFlag(symbol);
    return flag && flags.push(flag) - 1;
  });
  const texts = graph.symbols.map((symbol, index) => {
    if ((symbol === empty && index !== letter) || flagOf[index] !== undefined) return '';
    if (WILDCARDS.includes(symbol)) return String.fromCharCode(ANY_CHARACTER);
    return SPELLED_OUT.get(symbol) ?? symbol.replaceAll('@_SPACE_@', ' ');
  });
  side ??= surfaceSide(graph, texts);
  const surface = graph.arcs[side];
  const lexical = graph.arcs[side === 'input' ? 'output' : 'input'];

  // An arc that reads several code units, or has a flag beside its text, becomes a chain of arcs.
  const chained = { source: [], target: [], label: [], symbol: [], weight: [] } as Record<string, number[]>;
  let { stateCount } = graph;
  graph.arcs.weight.forEach((weight, arc) => {
    if (weight === Infinity || texts[lexical[arc]] === BOUND_FORM) return;
    const labels: number[] = [];
    const [lexicalFlag, surfaceFlag] = [flagOf[lexical[arc]], flagOf[surface[arc]]];
    if (lexicalFlag !== undefined && lexicalFlag !== surfaceFlag) labels.push(flagLabel(lexicalFlag));
    if (surfaceFlag !== undefined) labels.push(flagLabel(surfaceFlag));
    const letters = texts[surface[arc]];
    for (let at = 0; at < letters.length; at++) labels.push(letters.charCodeAt(at));
    if (labels.length === 0) labels.push(EPSILON);
    labels.forEach((label, at) => {
      const isLast = at === labels.length - 1;
      chained.source.push(at === 0 ? graph.arcs.source[arc] : stateCount - 1);
      chained.target.push(isLast ? graph.arcs.target[arc] : stateCount++);
      chained.label.push(label);
      chained.symbol.push(isLast ? lexical[arc] : 0);
      chained.weight.push(isLast ? weight : 0);
    });
  });

  const firstArc = new Uint32Array(stateCount + 1);
  for (const source of chained.source) firstArc[source + 1]++;
  for (let state = 0; state < stateCount; state++) firstArc[state + 1] += firstArc[state];
  const order = new Uint32Array(chained.source.length);
  const next = firstArc.slice();
  chained.source.forEach((source, arc) => (order[next[source]++] = arc));
  const finalWeights = new Float64Array(stateCount).fill(Infinity);
  for (const [state, weight] of graph.finalWeights) finalWeights[state] = weight;
  const arrays = {
    firstArc,
    finalWeights,
    labels: Int32Array.from(order, (arc) => chained.label[arc]),
    targets: order.map((arc) => chained.target[arc]),
    outputs: order.map((arc) => chained.symbol[arc]),
    weights: Float64Array.from(order, (arc) => chained.weight[arc]),
  };
  return new Transducer({ ...arrays, symbols: texts, flags, side, file });
}
