// Carries out a rule's actions on the words it matched, and gives the smallest edit of the text that results.
import type { Grammar, Requirement } from './grammar.js';
import type { Morphology } from './language.js';
import type { Piece, Reference, Replacement } from './notation/syntax-tree.js';
import type { Sentence } from './sentences.js';
import { capitalised, inCaseOf, mutateForm } from './word-forms.js';

export interface Match {
  readonly sentence: Sentence;
  readonly bounds: readonly number[];
  readonly grammar: Grammar;
  readonly morphology: Morphology;
  /** The flag that the mutation rules put on a token, if any. */
  requirementAt(token: number): Requirement | undefined;
}

/** Replaces the tokens from `first` to `last`, both included. */
export interface Edit {
  readonly first: number;
  readonly last: number;
  readonly text: string;
}

/** A word of the corrected text. `token` is set when it is an original word, unchanged. */
interface Output {
  text: string;
  token?: number;
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from }, (_, index) => from + index);
const tokensOf = ({ bounds }: Match, { element }: Reference): number[] =>
  range(bounds[element - 1], bounds[element]);

function original({ text, starts, ends }: Sentence, token: number): Output {
  return { text: text.slice(starts[token], ends[token]), token };
}

/** The word at `token` with another lemma, features or mutation; undefined if there is no such form. */
function inflected(match: Match, token: number, piece: Piece): string | undefined {
  const { sentence, morphology, grammar } = match;
  const readingsAt = (at: number) => sentence.words[at]?.readingsIn(sentence.live[at]) ?? [];
  const newLemma = 'lemma' in piece.source ? piece.source.lemma : undefined;
  for (const reading of readingsAt(token)) {
    const features = { ...reading.features };
    for (const [name, value] of piece.features) {
      const wanted =
        typeof value === 'string' ? value : readingsAt(tokensOf(match, value)[0])[0]?.features[name];
      if (wanted === undefined || wanted === 'none') delete features[name];
      else features[name] = wanted;
    }
    const isSameForm = newLemma === undefined && piece.features.length === 0;
    const [radical] = isSameForm
      ? [reading.radical]
      : morphology.generate(newLemma ?? reading.lemma, reading.pos, features);
    if (radical === undefined) continue;
    // A word that cannot mutate does not show what its place calls for, but the rules know.
    const carried = reading.mutation || match.requirementAt(token) || '';
    const form = mutateForm(
      radical,
      piece.flag ? grammar.requirements.get(piece.flag.name)! : carried,
      morphology,
    );
    return token === 1 && !sentence.words[1].isUpperCase ? form : inCaseOf(sentence.words[token], form);
  }
  return undefined;
}

function outputsOf(match: Match, piece: Piece, target: Reference): Output[] | undefined {
  const { source, flag, features } = piece;
  const { sentence, grammar, morphology } = match;
  if ('text' in source) {
    const text = flag
      ? mutateForm(source.text, grammar.requirements.get(flag.name)!, morphology)
      : source.text;
    return text === '' ? [] : [{ text }];
  }
  const outputs = tokensOf(match, 'element' in source ? source : target).map((token) =>
    original(sentence, token),
  );
  if (outputs.length === 0 || ('element' in source && !flag && features.length === 0)) return outputs;
  const text = inflected(match, outputs[0].token!, piece);
  if (text === undefined) return undefined;
  return text.toLowerCase() === sentence.words[outputs[0].token!].lower
    ? outputs
    : [{ text }, ...outputs.slice(1)];
}

function joinOutputs(outputs: readonly Output[], { sentence, grammar }: Match): string {
  const { text: whole, starts, ends } = sentence;
  const isCurly = whole.slice(starts[1], ends.at(-1)).includes('’');
  return outputs
    .map(({ text, token }, index) => {
      const written = token === undefined && isCurly ? text.replaceAll("'", '’') : text;
      if (index === 0) return written;
      if (token !== undefined && outputs[index - 1].token === token - 1) {
        return whole.slice(ends[token - 1], starts[token]) + written;
      }
      const isAttached = /^[.,;:!?]/.test(text) || grammar.clitics.has(text.toLowerCase().replace('’', "'"));
      return isAttached ? written : ` ${written}`;
    })
    .join('');
}

/** Moves the capital that opened the replaced words to whichever word now opens them. */
function restoreCapitals(outputs: Output[], first: number, last: number, { words, live }: Sentence): void {
  const replaced = words.slice(first, last + 1);
  if (
    replaced.some((word) => word.isUpperCase) &&
    replaced.every(({ text }) => text === text.toUpperCase())
  ) {
    for (const output of outputs) output.text = output.text.toUpperCase();
    return;
  }
  const isName = words[first]
    .readingsIn(live[first])
    .every(({ radical }) => radical !== radical.toLowerCase());
  if (!words[first].isCapitalised || outputs[0].token === first || (isName && first > 1)) return;
  for (const output of outputs)
    if (output.token === first && !isName) output.text = output.text.toLowerCase();
  outputs[0].text = capitalised(outputs[0].text);
}

/** `mutated` gives new spellings for single tokens. Undefined when a form is lacking or nothing would change. */
export function rewrite(
  match: Match,
  length: number,
  replacements: readonly Replacement[],
  mutated?: ReadonlyMap<number, string>,
): Edit | undefined {
  const { sentence, bounds, grammar } = match;
  const { words, starts, ends } = sentence;
  let outputs: Output[] = [];
  for (let element = 1; element <= length; element++) {
    const target = { element, column: 0 };
    const pieces = replacements.find((replacement) => replacement.target.element === element)?.pieces;
    for (const piece of pieces ?? [{ source: target, features: [] }]) {
      const made = outputsOf(match, piece, target);
      if (!made) return undefined;
      outputs.push(...made);
    }
  }
  outputs = outputs
    .filter(({ token }) => token !== 0 && token !== words.length - 1)
    .map((output) => (mutated?.has(output.token!) ? { text: mutated.get(output.token!)! } : output));

  let [first, last] = [Math.max(bounds[0], 1), Math.min(bounds[length], words.length - 1) - 1];
  const isKept = (output: Output | undefined, token: number): boolean =>
    !!output && (output.token === token || output.text === words[token].text);
  for (; first <= last && isKept(outputs[0], first); first++) outputs.shift();
  for (; first <= last && isKept(outputs.at(-1), last); last--) outputs.pop();
  if (first > last && outputs.length === 0) return undefined;

  // An insertion or deletion takes in a neighbour, and a clitic its host, so that the spaces come out right.
  const takeLeft = (): unknown => first > 1 && outputs.unshift(original(sentence, --first));
  const takeRight = (): unknown => last < words.length - 2 && outputs.push(original(sentence, ++last));
  const isJoined = (): boolean =>
    (starts[first] === ends[first - 1] && words[first].isWord && words[first - 1].isWord) ||
    grammar.clitics.has(outputs[0]?.text);
  if (isJoined()) takeLeft();
  if (first > last || outputs.length === 0) {
    if (words[last + 1].isWord || first === 1) takeRight();
    else takeLeft();
  }
  if (first > last) return undefined;
  if (outputs.length > 0) restoreCapitals(outputs, first, last, sentence);
  const text = joinOutputs(outputs, match);
  return text === sentence.text.slice(starts[first], ends[last]) ? undefined : { first, last, text };
}
