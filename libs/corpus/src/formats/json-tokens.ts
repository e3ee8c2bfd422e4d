// JSON of any size, as a stream of tokens.
import { InputError } from '@lexmill/io';
import { jsonParser, type Token } from 'stream-json/core/parser.js';
import { DEEPEST_NESTING, LONGEST_RECORD, NESTED_TOO_DEEP, RECORD_TOO_LONG } from '../limits.js';
import type { Chunks } from '../sources/chunks.js';
import { childPath } from './fields.js';

/** What tells stream-json's parser that the input has ended. */
const END = Symbol.for('object-stream.none');

/** `path` is the dotted path of the value that the token is part of; arrays add nothing to it. */
export type TokenListener = (token: Token, path: string, line: number) => void;

type Feed = (piece: string | typeof END, line: number) => void;

function feederOf(listener: TokenListener): Feed {
  const options = { packValues: false, packKeys: true, streamKeys: false, jsonStreaming: true };
  const parse = jsonParser({ ...options, maxPackedLength: LONGEST_RECORD, maxDepth: Infinity });
  const open: string[] = [];
  let path = '';
  return (piece, line) => {
    for (const token of (parse(piece as string) as { values?: Token[] }).values ?? []) {
      if (token.name === 'keyValue') path = childPath(open[open.length - 1], token.value);
      else if (token.name === 'endObject' || token.name === 'endArray') path = open.pop() ?? '';
      else if (token.name === 'startObject' || token.name === 'startArray') {
        if (open.push(path) > DEEPEST_NESTING) throw new RangeError(NESTED_TOO_DEEP);
      }
      listener(token, path, line);
    }
  };
}

/** Shows the tokens of a document's start, up to any fault: the reader proper will report that. */
export function sampleTokens(start: string, listener: TokenListener): void {
  const feed = feederOf(listener);
  try {
    for (let at = 0; at < start.length; at += 1024) feed(start.slice(at, at + 1024), 0);
  } catch {
    // What came before the fault is still a sample.
  }
}

/** Shows every token, and after each chunk passes on what the listener has put in `found`. */
export async function* readTokens<Item>(
  chunks: Chunks,
  file: string,
  found: Item[],
  listener: TokenListener,
): AsyncIterable<Item[]> {
  const feed = feederOf(listener);
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let line = 1;
  let started = false;
  try {
    for await (const chunk of chunks) {
      // The parser does not say where it fails, so it is fed a line at a time.
      for (let start = 0, end; start < chunk.length; start = end) {
        end = chunk.indexOf(10, start) + 1 || chunk.length;
        const piece = decoder.decode(chunk.subarray(start, end), { stream: true });
        started ||= piece.trim() !== '';
        feed(piece, line);
        if (chunk[end - 1] === 10) line++;
      }
      yield found.splice(0);
    }
    if (started) feed(END, line);
    yield found.splice(0);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message } = error as Error;
    const isOurs = message === NESTED_TOO_DEEP || message === RECORD_TOO_LONG;
    const cause =
      error instanceof TypeError ? 'invalid UTF-8' : `not valid JSON (${message.replace(/^.*?: /, '')})`;
    throw new InputError(`${isOurs ? message : cause}; mend the file`, { file, line });
  }
}
