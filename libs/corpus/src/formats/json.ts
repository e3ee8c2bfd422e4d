// One JSON document of any size, as a stream of tokens. Each wanted string is a passage.
import { InputError } from '@lexmill/io';
import { jsonParser, type Token } from 'stream-json/core/parser.js';
import { DEEPEST_NESTING, LONGEST_RECORD, NESTED_TOO_DEEP, RECORD_TOO_LONG } from '../limits.js';
import { peek } from '../sources/chunks.js';
import type { Source } from '../sources/source.js';
import { SAMPLE_BYTES } from '../sources/transcode.js';
import { absentField, addToSurvey, childPath, choosePaths, isWanted, type Survey } from './fields.js';
import type { Passage, Passages } from './passage.js';

/** What tells stream-json's parser that the input has ended. */
const END = Symbol.for('object-stream.none');
/** Nested documents repeat slowly, so their fields take a longer look than a table's. */
const SURVEY_BYTES = 16 * SAMPLE_BYTES;

interface Listener {
  onKey?(path: string): void;
  onText(path: string, piece: string): void;
  onTextEnd?(): void;
}

/** Returns a function that takes the document piece by piece, then END. */
function stringsByPath(listener: Listener): (piece: string | typeof END) => void {
  const options = { packValues: false, packKeys: true, streamKeys: false, jsonStreaming: true };
  const parse = jsonParser({ ...options, maxPackedLength: LONGEST_RECORD, maxDepth: Infinity });
  const open: string[] = [];
  let path = '';
  return (piece) => {
    const tokens = (parse(piece as string) as { values?: Token[] }).values ?? [];
    for (const token of tokens) {
      if (token.name === 'stringChunk') listener.onText(path, token.value);
      else if (token.name === 'endString') listener.onTextEnd?.();
      else if (token.name === 'keyValue') {
        path = childPath(open[open.length - 1], token.value);
        listener.onKey?.(path);
      } else if (token.name === 'endObject' || token.name === 'endArray') path = open.pop() ?? '';
      else if (token.name === 'startObject' || token.name === 'startArray') {
        if (open.push(path) > DEEPEST_NESTING) throw new RangeError(NESTED_TOO_DEEP);
      }
    }
  };
}

export function surveyJson(start: string): Survey {
  const survey: Survey = new Map();
  let current = { path: '', text: '' };
  const onTextEnd = (): void => {
    if (current.text) addToSurvey(survey, current.path, current.text);
    current = { path: '', text: '' };
  };
  const feed = stringsByPath({
    onText: (path, piece) => (current = { path, text: current.text + piece }),
    onTextEnd,
  });
  try {
    for (let at = 0; at < start.length; at += 1024) feed(start.slice(at, at + 1024));
  } catch {
    // The reader proper will report it, with its line.
  }
  onTextEnd();
  return survey;
}

export async function* readJson(source: Source): Passages {
  const { head, chunks } = await peek(source.chunks, SURVEY_BYTES);
  const survey = surveyJson(head.toString('utf8', 0, SURVEY_BYTES));
  const paths = choosePaths(source, survey);
  const unseen = new Set(paths.filter(Boolean));
  const passages: Passage[] = [];
  let text = '';
  let line = 1;
  let isReading = paths.includes('');
  let readingAt = '';
  const feed = stringsByPath({
    onKey: (path) => unseen.delete(path),
    onText(path, piece) {
      if (path !== readingAt) isReading = isWanted((readingAt = path), paths);
      if (isReading) text += piece;
      if (text.length > LONGEST_RECORD) throw new RangeError(RECORD_TOO_LONG);
    },
    onTextEnd() {
      if (text) passages.push({ text, line });
      text = '';
    },
  });
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let started = false;
  try {
    for await (const chunk of chunks) {
      // The parser does not say where it fails, so it is fed a line at a time.
      for (let start = 0, end; start < chunk.length; start = end) {
        end = chunk.indexOf(10, start) + 1 || chunk.length;
        const piece = decoder.decode(chunk.subarray(start, end), { stream: true });
        started ||= piece.trim() !== '';
        feed(piece);
        if (chunk[end - 1] === 10) line++;
      }
      yield passages.splice(0);
    }
    if (!started) return;
    feed(END);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message } = error as Error;
    const isOurs = message === NESTED_TOO_DEEP || message === RECORD_TOO_LONG;
    const cause =
      error instanceof TypeError ? 'invalid UTF-8' : `not valid JSON (${message.replace(/^.*?: /, '')})`;
    throw new InputError(`${isOurs ? message : cause}; mend the file`, { file: source.name, line });
  }
  yield passages;
  for (const path of unseen) throw absentField(path, survey.keys(), source.name);
}
