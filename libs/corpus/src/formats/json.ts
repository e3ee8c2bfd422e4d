// One JSON document of any size. Each wanted string is a passage.
import { InputError } from '@lexmill/io';
import { LONGEST_RECORD, RECORD_TOO_LONG } from '../limits.js';
import { peek } from '../sources/chunks.js';
import type { Source } from '../sources/source.js';
import { SAMPLE_BYTES } from '../sources/transcode.js';
import { absentField, addToSurvey, choosePaths, isWanted, type Survey } from './fields.js';
import { idHider, withoutIds } from './json-ids.js';
import { readTokens, sampleTokens } from './json-tokens.js';
import type { Passage, Passages } from './passage.js';

/** Nested documents repeat slowly, so their fields take a longer look than a table's. */
const SURVEY_BYTES = 16 * SAMPLE_BYTES;
const WORD_COLUMN = /^(?:word|token|term|type|form)s?(?:\.\*)?$/i;
const COUNT_COLUMN = /^(?:counts?|freqs?|frequency|frequencies)$/i;
const LIST_IN_COLUMNS =
  'holds words and their counts in separate columns; save it as CSV or as records, or give --field to count each word once';

export function surveyJson(start: string): Survey {
  const survey: Survey = new Map();
  let current = { path: '', text: '' };
  const endText = (): void => {
    if (current.text) addToSurvey(survey, current.path, current.text);
    current = { path: '', text: '' };
  };
  sampleTokens(start, (token, path) => {
    if (token.name === 'stringChunk') current = { path, text: current.text + token.value };
    else if (token.name === 'endString') endText();
  });
  endText();
  return survey;
}

export async function* readJson(source: Source): Passages {
  const { head, chunks } = await peek(source.chunks, SURVEY_BYTES);
  const survey = surveyJson(head.toString('utf8', 0, SURVEY_BYTES));
  const paths = choosePaths(source, source.fields ? survey : withoutIds(survey));
  const named = idHider(paths);
  const mayBeList = !source.fields && WORD_COLUMN.test(paths[0]);
  const unseen = new Set(paths.filter(Boolean));
  const passages: Passage[] = [];
  let text = '';
  let isReading = paths.includes('');
  let readingAt = '';
  yield* readTokens(chunks, source.name, passages, (token, path, line) => {
    if (token.name === 'keyValue') {
      if (unseen.size > 0) unseen.delete(named(path));
    } else if (token.name === 'startObject' || token.name === 'startArray') {
      if (mayBeList && COUNT_COLUMN.test(path))
        throw new InputError(LIST_IN_COLUMNS, { file: source.name, line });
    } else if (token.name === 'stringChunk') {
      if (path !== readingAt) isReading = isWanted(named((readingAt = path)), paths);
      if (isReading) text += token.value;
      if (text.length > LONGEST_RECORD) throw new RangeError(RECORD_TOO_LONG);
    } else if (token.name === 'endString' && text) {
      passages.push({ text, line });
      text = '';
    }
  });
  for (const path of unseen) throw absentField(path, survey.keys(), source.name);
}
