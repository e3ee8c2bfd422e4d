// CoNLL-U gives a sentence as its `# text`, or else as its surface tokens: a treebank's words are split
// from their prefixes and clitics, and no writer spells them that way.
import { InputError } from '@lexmill/io';
import type { Source } from '../sources/source.js';
import type { Passage, Passages } from './passage.js';
import { mapLines } from './stretches.js';

const COLUMNS = new Map([
  ['form', 1],
  ['lemma', 2],
]);
const COLUMN_COUNT = 10;

export async function* readConllu(source: Source): Passages {
  const field = source.fields?.[0].toLowerCase() ?? 'text';
  if (field !== 'text' && !COLUMNS.has(field)) {
    throw new InputError(`CoNLL-U has no field "${field}"; give text, form or lemma`, { file: source.name });
  }
  const column = COLUMNS.get(field) ?? 1;
  const blank = { comment: '', tokens: '', coveredTo: 0, line: 0 };
  let sentence = { ...blank };
  function finish(): Passage | undefined {
    const { comment, tokens, line } = sentence;
    sentence = { ...blank };
    const text = (field === 'text' && comment) || tokens;
    return text ? { text, line } : undefined;
  }
  yield* mapLines(source, (text, line) => {
    if (text.trim() === '') return finish();
    sentence.line ||= line;
    if (text.startsWith('#')) {
      sentence.comment = /^#\s*text\s*=(.*)/s.exec(text)?.[1].trim() ?? sentence.comment;
      return undefined;
    }
    const cells = text.trimEnd().split('\t');
    if (cells.length !== COLUMN_COUNT) {
      source.reject(`expected ${COLUMN_COUNT} tab-separated columns, found ${cells.length}`, line);
      return undefined;
    }
    const [first, last] = cells[0].split('-').map(Number);
    const isShown = field === 'lemma' ? last === undefined : first > sentence.coveredTo;
    if (!isShown || !Number.isInteger(first)) return undefined;
    const isGlued = field === 'text' && cells[9].includes('SpaceAfter=No');
    sentence.tokens += cells[column] + (isGlued ? '' : ' ');
    sentence.coveredTo = last ?? 0;
    return undefined;
  });
  const last = finish();
  if (last) yield [last];
}
