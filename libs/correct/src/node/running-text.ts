// A corpus as running text, for the models that need words in their order.
import { readDocuments, type ReadOptions, tokenize, type TokenRules } from '@lexmill/corpus';
import { TextAtHand } from '../context/text-at-hand.js';

const PIECE_CHARACTERS = 1 << 18;
/** A longer line was not wrapped, so a sentence does not go on past its end. */
const LONGEST_WRAPPED_LINE = 120;

/** Pieces of whole passages, cut in the same places however the files were read. Frequency lists give none. */
export async function* runningText(inputs: readonly string[], options: ReadOptions): AsyncIterable<string> {
  let piece = '';
  let lastFile: string | undefined;
  let wrapsAt: number | undefined;
  for await (const { file, passages } of readDocuments(inputs, options)) {
    for (const { text, line, count } of passages) {
      if (count !== undefined) continue;
      piece += (file === lastFile && line !== undefined && line === wrapsAt ? '\n' : '\n\n') + text;
      lastFile = file;
      wrapsAt = line !== undefined && text.length <= LONGEST_WRAPPED_LINE ? line + 1 : undefined;
      if (piece.length < PIECE_CHARACTERS) continue;
      yield piece;
      piece = '';
    }
  }
  if (piece !== '') yield piece;
}

/** As much of a corpus, from its start, as the text at hand holds. */
export async function readTextAtHand(
  inputs: readonly string[],
  rules: TokenRules,
  options: ReadOptions,
): Promise<TextAtHand> {
  const text = new TextAtHand((stretch) => tokenize(stretch, rules));
  for await (const piece of runningText(inputs, options)) if (!text.add(piece)) break;
  return text;
}
